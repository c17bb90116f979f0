import type { Meta, StoryObj } from '@storybook/react-vite';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, spyOn, waitFor, within } from 'storybook/test';
import { catalog, entryOf } from '../../catalog/index.js';
import { RulePage } from './entry/rule-page.js';
import { Playground } from './playground/playground.js';
import { RuleIndex } from './rule-index.js';
import { wholeCanvas } from './story-setup.js';

// Out of the sidebar, so that nobody opens a page and finds a test typing into it.
export default { title: 'Rules/Checks', tags: ['!dev'], parameters: wholeCanvas } satisfies Meta;

type Context = Parameters<NonNullable<StoryObj['play']>>[0];

const onPageOf = (name: string, play: StoryObj['play']): StoryObj => ({
  render: () => <RulePage entry={entryOf(name)} />,
  play,
});

async function enter({ canvas, userEvent }: Context, label: string | RegExp, text: string) {
  await userEvent.clear(canvas.getByLabelText(label));
  await userEvent.paste(text);
}

const shows = ({ canvas }: Context, name: string, text: string | RegExp) =>
  waitFor(() => expect(canvas.getByLabelText(name)).toHaveTextContent(text), { timeout: 5000 });

const says = ({ canvas }: Context, title: string, text: string | RegExp) =>
  waitFor(() => expect(canvas.getByRole('region', { name: title })).toHaveTextContent(text), {
    timeout: 5000,
  });

export const TheIndexIsSearchedAndFiltered: StoryObj = {
  render: () => <RuleIndex initial={{ query: 'string.too.short' }} />,
  async play(context) {
    const { canvas, userEvent } = context;
    const listed = () =>
      within(canvas.getByRole('main'))
        .queryAllByRole('link')
        .map((link) => link.textContent);
    await expect(listed()).toEqual(['minLength']);
    await expect(canvas.getByText('minLength')).toHaveAttribute(
      'href',
      expect.stringContaining('?path=/story/rules-validators--min-length'),
    );

    await enter(context, 'Search the rules', 'tooLate');
    await expect(listed()).toEqual(['notAfter']);
    await userEvent.click(canvas.getByLabelText('parse'));
    await expect(canvas.getByRole('status')).toHaveTextContent('No rule matches');
    await userEvent.clear(canvas.getByLabelText('Search the rules'));
    await userEvent.click(canvas.getByLabelText('date'));
    await expect(listed()).toEqual(['parseDate', 'parseIsoDateString']);
  },
};

export const EveryRuleOpensOnALiveResult: StoryObj = {
  render: () => <main aria-label="Each page is drawn outside the document" />,
  async play() {
    const container = document.createElement('div');
    const root = createRoot(container);
    const silent = catalog.filter((entry) => {
      flushSync(() => root.render(<RulePage key={entry.name} entry={entry} />));
      return !container.querySelector('.outcome')?.textContent.includes(entry.examples[0].code!);
    });
    root.unmount();
    await expect(silent.map(({ name }) => name)).toEqual([]);
  },
};

export const AValidatorFollowsItsValueAndArguments = onPageOf('minLength', async (context) => {
  const { canvas, userEvent } = context;
  await shows(context, 'Result', 'Use at least 8 characters.');
  await userEvent.type(canvas.getByLabelText('Value'), '!!');
  await shows(context, 'Result', 'Passes');
  await enter(context, /^min /, '12');
  await shows(context, 'Result', 'Use at least 12 characters.');
  await says(context, 'Code', 'jane.field().minLength(12)');
  await userEvent.click(canvas.getByRole('button', { name: /Fails: ?42/ }));
  await shows(context, 'Result', 'type.not.valid');
});

export const AMistakeGetsAMessage = onPageOf('minLength', async (context) => {
  await enter(context, /^min /, '-1');
  await shows(context, 'Result', 'minLength() needs a whole number');
  await enter(context, /^min /, 'eight');
  await expect(context.canvas.getByLabelText(/^min /)).toHaveAccessibleDescription(/eight is not a value/);
  await context.userEvent.click(context.canvas.getByLabelText('Any value'));
  await enter(context, 'Value', '[1, ');
  await expect(context.canvas.getByLabelText('Value')).toHaveAccessibleDescription(/Expected a value/);
  await shows(context, 'Result', 'Not run');
});

export const ValuesOtherThanTextCanBeEntered = onPageOf('number', async (context) => {
  for (const type of ['date', 'bigint', 'array', 'object']) {
    await context.userEvent.click(context.canvas.getByText(type, { selector: 'button' }));
    await shows(context, 'Result', `received: '${type}'`);
  }
});

export const AFileCanBePicked = onPageOf('accept', async (context) => {
  await context.userEvent.upload(
    context.canvas.getByLabelText('a file…'),
    new File(['x'], 'cat.gif', { type: 'image/gif' }),
  );
  await shows(context, 'Result', /Passes.*cat\.gif/);
});

export const TheLinkAndCodeAreCopied = onPageOf('isIban', async ({ canvas, userEvent }) => {
  const write = spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  await userEvent.click(canvas.getByText('Copy link'));
  await expect(write).toHaveBeenLastCalledWith(expect.stringMatching(/story\/rules-validators--is-iban$/));
  write.mockRejectedValue(new Error('No permission'));
  await userEvent.click(canvas.getByText('Copy code'));
  const fallback = await canvas.findByLabelText<HTMLTextAreaElement>(/Copy from here/);
  await expect(fallback.value).toContain('jane.field().isIban()');
  write.mockRestore();
});

export const AParserFollowsTheToolbarsLocale: StoryObj = {
  globals: { locale: 'de' },
  ...onPageOf('parseNumeric', async (context) => {
    await enter(context, 'Value', '1.234,5');
    await shows(context, 'Result', '→ 1234.5');
    await enter(context, 'Value', 'zwölf');
    await shows(context, 'Result', /Refused.*Zahl/);
  }),
};

export const ABoundaryRuleHasALiveForm = onPageOf('requireOne', async (context) => {
  const { canvas, userEvent } = context;
  await userEvent.click(canvas.getByText('Submit'));
  await shows(context, 'Sample form', 'Fill in at least one of Email or Phone.');
  await enter(context, /^\.\.\.keys/, "'fax'");
  await shows(context, 'Result', 'Unknown field "fax"');
  await enter(context, /^\.\.\.keys/, "'phone'");
  await enter(context, 'Phone', '202 555 0143');
  await userEvent.keyboard('{Enter}');
  await shows(context, 'Sample form', "Submitted { phone: '202 555 0143' }");
});

export const ThePlaygroundShowsEachStage: StoryObj = {
  render: () => <Playground />,
  async play(context) {
    const { canvas, userEvent } = context;
    await shows(context, 'Input', 'ZWSPLF');
    await shows(context, 'Normalize', "'$1,250.50'");
    await shows(context, 'Parse', '1250.5');
    await shows(context, 'Decision', 'reject');
    await says(context, 'Diff', "after '$1,250.50'");
    await says(context, 'Explanation', 'Enter $1,000 or less.');

    await enter(context, 'Arguments of max', "'many'");
    await expect(canvas.getByLabelText('Arguments of max')).toHaveAccessibleDescription(/max\(\) needs/);
    await enter(context, 'Arguments of max', '5, { not: "text" }');
    await shows(context, 'Decision', 'reject');
    await userEvent.click(canvas.getByLabelText('Remove max'));
    await shows(context, 'Decision', 'accept');
    await userEvent.selectOptions(canvas.getByLabelText('Rule to add'), 'integer');
    await userEvent.click(canvas.getByText('Add step'));
    await userEvent.click(canvas.getByLabelText('Move integer up'));
    await shows(context, 'Validate', 'Enter a whole number.');
    await says(context, 'Code', '.integer() .positive()');
  },
};

export const ThePlaygroundFollowsModeAndPolicy: StoryObj = {
  render: () => <Playground />,
  async play(context) {
    const { canvas, userEvent } = context;
    const choose = (group: string, option: string) =>
      userEvent.click(within(canvas.getByLabelText(group)).getByLabelText(option));
    await userEvent.click(canvas.getByText('Text that needs review'));
    await shows(context, 'Decision', 'review');
    await userEvent.click(canvas.getByText('An untidy email'));
    await shows(context, 'Decision', 'accept');
    await choose('Mode', 'strict');
    await shows(context, 'Decision', 'reject');
    await choose('Policy', 'lax');
    await enter(context, 'Value', 'no address');
    await shows(context, 'Validate', 'warn string.not.email');
    await shows(context, 'Decision', 'accept');
  },
};
