import {
  Canvas,
  Controls,
  Description,
  DocsContext,
  Heading,
  Source,
  Subheading,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import { Fragment, useContext } from 'react';

const sources = import.meta.glob<string>(
  ['../stories/*/*.{ts,tsx}', '!**/*.stories.tsx', '!../stories/support/*'],
  { query: '?raw', import: 'default', eager: true },
);

/** The files beside a stories file, components first. */
function sourcesBeside(storiesFile: string) {
  const folder = `../stories/${storiesFile.split('/').at(-2)}/`;
  return Object.entries(sources)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, code]) => ({ name: path.slice(folder.length), code }))
    .sort((a, b) => Number(b.code.includes('<Stack')) - Number(a.code.includes('<Stack')));
}

/** A story is a whole app, so its docs page shows the app's files in place of one JSX tag. */
export function DocsPage() {
  const { preparedMeta } = useOf('meta', ['meta']);
  const stories = useContext(DocsContext).componentStories();

  return (
    <>
      <Title />
      <Description of="meta" />
      {stories.map(({ id, name, moduleExport }) => (
        <Fragment key={id}>
          {stories.length > 1 && <Heading>{name}</Heading>}
          <Description of={moduleExport} />
          <Canvas of={moduleExport} sourceState="none" />
          {Object.keys(preparedMeta.argTypes).length > 0 && <Controls of={moduleExport} />}
        </Fragment>
      ))}
      <Heading>Source</Heading>
      {sourcesBeside(preparedMeta.parameters.fileName).map(({ name, code }) => (
        <Fragment key={name}>
          <Subheading>{name}</Subheading>
          <Source code={code} language="tsx" />
        </Fragment>
      ))}
    </>
  );
}
