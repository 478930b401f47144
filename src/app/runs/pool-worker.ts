import type { Job } from '../../simulation/batch';
import { runJob } from '../../simulation/local-runner';

addEventListener('message', ({ data }: MessageEvent<Job>) => void runJob(data).then((outcome) => postMessage(outcome)));
