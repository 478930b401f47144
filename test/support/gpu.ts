import { findDawnAdapter } from '../../src/cli/dawn';
import { setAdapterSource } from '../../src/solver/webgpu/adapter';

setAdapterSource(findDawnAdapter);
