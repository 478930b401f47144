// Writes the library's reference, with TypeDoc, from the declarations that the build has put in dist/types.
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { Application, Comment, Converter, JSX, makeRecursiveVisitor } from 'typedoc';
import { load as documentReferencedTypes } from 'typedoc-plugin-missing-exports';

const root = resolve(import.meta.dirname, '../..');
const entry = join(root, 'dist/types/index.d.ts');

/** A scenario's other members are the solver's input, and may change in any release. */
const STABLE_IN_SCENARIO = ['name', 'geometry', 'warnings', 'source'];
/** The heading of the types that the exported ones refer to. */
const UNEXPORTED = 'Supporting types';
const INTRODUCTION =
  'Read a scenario with `parseScenario`, and run it with `simulate`. The other functions are the studies, and give what their commands print with `--json`.';

const app = await Application.bootstrap(
  {
    name: 'Dripfront library',
    readme: 'none',
    logLevel: 'Warn',
    disableSources: true,
    excludeExternals: true,
    externalPattern: ['**/typescript/lib/**'],
    githubPages: false,
    hideGenerator: true,
    useFirstParagraphOfCommentAsSummary: true,
    includeHierarchySummary: false,
    navigation: { includeGroups: true },
    highlightLanguages: ['typescript'],
    groupOrder: ['Functions', 'Classes', 'Interfaces', 'Type Aliases', '*'],
    favicon: join(root, 'src/app/drop.svg'),
  },
  [],
);

documentReferencedTypes(app);
app.options.setValue('internalModule', UNEXPORTED);
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, hideUnstable, -1);
app.renderer.hooks.on('content.begin', (page) =>
  JSX.createElement(
    'p',
    null,
    JSX.createElement('a', { href: page.relativeURL('../reference/library.html') }, 'Back to the manual'),
  ),
);

/** Removes a scenario's unstable members, and then the types that no export leads to any more. */
function hideUnstable({ project }) {
  for (const member of [...project.getChildByName('Scenario').children])
    if (!STABLE_IN_SCENARIO.includes(member.name)) project.removeReflection(member);
  const unexported = project.getChildByName([UNEXPORTED]);
  const reached = new Set(project.children.filter((child) => child !== unexported));
  const reach = (reflection) => void (reflection && reached.add(reflection));
  const throughTypes = makeRecursiveVisitor({
    reference: (type) => reach(type.reflection),
    reflection: (type) => reach(type.declaration),
  });
  for (const reflection of reached) {
    reflection.traverse(reach);
    for (const type of [reflection.type, ...(reflection.extendedTypes ?? [])]) type?.visit(throughTypes);
  }
  for (const type of [...unexported.children]) if (!reached.has(type)) project.removeReflection(type);
}

// TypeDoc's own entry points are globs, which fail in a folder whose name has brackets.
const program = ts.createProgram([entry], { strict: true, target: ts.ScriptTarget.ES2023, types: [] });
const project = app.converter.convert([
  { displayName: 'dripfront', program, sourceFile: program.getSourceFile(entry) },
]);
project.comment = new Comment([{ kind: 'text', text: INTRODUCTION }]);
await app.generateDocs(project, join(root, 'dist/app/manual/library'));
if (app.logger.hasErrors()) process.exitCode = 1;
