import { writeFileSync } from 'node:fs';
import { keysPage, PAGE } from './page';

writeFileSync(PAGE, await keysPage());
