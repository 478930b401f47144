import { benchApp } from './app';
import { markdownTable } from './table';

process.stdout.write(markdownTable(await benchApp()));
