// Writes the library's reference, with TypeDoc, from the declarations that the build has put in dist/types.
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { Application, Converter, JSX } from 'typedoc';
import { load as documentReferencedTypes } from 'typedoc-plugin-missing-exports';

const root = resolve(import.meta.dirname, '../..');
const entry = join(root, 'dist/types/index.d.ts').replaceAll('\\', '/');

/** A scenario's other members are the solver's input, and may change in any release. */
const STABLE_IN_SCENARIO = ['name', 'geometry', 'warnings', 'source'];

const app = await Application.bootstrap(
  {
    name: 'Dripfront library',
    entryPoints: [entry],
    skipErrorChecking: true,
    readme: 'none',
    logLevel: 'Warn',
    disableSources: true,
    excludeExternals: true,
    externalPattern: ['**/typescript/lib/**'],
    githubPages: false,
    hideGenerator: true,
    includeHierarchySummary: false,
    highlightLanguages: ['typescript'],
    groupOrder: ['Functions', 'Classes', 'Interfaces', 'Type Aliases', '*'],
    favicon: join(root, 'src/app/drop.svg'),
  },
  [],
);
app.options.setCompilerOptions([entry], { strict: true, target: ts.ScriptTarget.ES2023, types: [] }, undefined);

documentReferencedTypes(app);
app.options.setValue('internalModule', 'Types not exported');
// Ahead of the search for referenced types, which would otherwise document all of the solver's.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => hideUnstable(project), 1e10);
app.renderer.hooks.on('sidebar.begin', (page) =>
  JSX.createElement('a', { href: page.relativeURL('../reference/library.html') }, 'Back to the manual'),
);

function hideUnstable(project) {
  for (const member of [...project.getChildByName('Scenario').children])
    if (!STABLE_IN_SCENARIO.includes(member.name)) project.removeReflection(member);
}

const project = await app.convert();
if (project) await app.generateDocs(project, join(root, 'dist/app/manual/library'));
if (!project || app.logger.hasErrors()) process.exitCode = 1;
