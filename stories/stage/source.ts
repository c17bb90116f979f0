/** A story's `parameters`: the Code panel shows these files, by name, in place of the story's own JSX. */
export function showing(files: Record<string, string>) {
  const code = Object.entries(files)
    .map(([name, text]) => `// ${name}\n${text}`)
    .join('\n');
  return {
    layout: 'fullscreen',
    controls: { disable: true },
    docs: { codePanel: true, source: { code, language: 'tsx' } },
  };
}
