import { type Command, InvalidArgumentError } from 'commander';

const DEFAULT_PORT = 8642;

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the browser app and the manual on this machine')
    .option('--port <number>', 'the port to listen on; 0 takes any free one', parsePort, DEFAULT_PORT)
    .action(async ({ port }: { port: number }) => {
      const { serveApp } = await import('../node/app-server');
      const address = await serveApp(port);
      process.stdout.write(`Dripfront is at ${address}\nIts manual is at ${address}manual/\nPress Ctrl+C to stop.\n`);
    });
}

function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}
