import { act, screen, within } from '@testing-library/react';
import user from '@testing-library/user-event';
import { dateRange, jane } from 'jane-forms';
import { useJaneGroup, useJaneList } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { button, Field, formMessage, Options, renderForm, slowCheck } from './fields.js';

function List({ list, name = 'row', children }) {
  const { rows, append, remove, messageProps, userMessage } = useJaneList(list);
  return (
    <div>
      {rows.map(({ key, field }, index) => (
        <div key={key} role="group" aria-label={`${name} ${index}`}>
          {children(field)}
          <button type="button" onClick={() => remove(index)}>
            Remove {name} {index}
          </button>
        </div>
      ))}
      <button type="button" onClick={() => append()}>
        Add {name}
      </button>
      <p {...messageProps}>{userMessage}</p>
    </div>
  );
}
const row = (name) => within(screen.getByRole('group', { name }));
const boxes = () => screen.getAllByRole('textbox');

describe('a list', () => {
  it('of fields adds one row a press, and holds to its minimum', async () => {
    const { sent } = renderForm(jane.form({ tags: jane.list(jane.field()).arrayMinItems(2) }), {
      view: ({ fields }) => <List list={fields.tags}>{(field) => <Field field={field} />}</List>,
    });
    await user.click(button('Send'));
    expect(screen.getByText('Include at least 2 items.')).toHaveFocus();
    expect(formMessage()).toBe('');
    await user.click(button('Add row'));
    await user.click(button('Add row'));
    expect(screen.queryByText(/at least/)).toBeNull();
    expect(boxes().map(({ name }) => name)).toEqual(['tags[0]', 'tags[1]']);
    expect(boxes()[0]).toBeValid();
    await user.type(boxes()[0], 'a');
    await user.type(boxes()[1], 'b{Enter}');
    expect(sent()).toEqual([{ tags: ['a', 'b'] }]);
    await user.click(button('Remove row 0'));
    expect(screen.getByText('Include at least 2 items.')).toBeVisible();
    expect(boxes().map(({ name, value }) => [name, value])).toEqual([['tags[0]', 'b']]);
  });

  it('lets text, message, focus and a late answer follow their rows', async () => {
    const { check, calls } = slowCheck();
    const name = jane
      .field()
      .minLength(2)
      .refineAsync((value, context) => value !== 'r2!' || check(value, context), 'Taken.');
    const { form } = renderForm(jane.form({ guests: jane.list(jane.group({ name })) }), {
      defaultValues: { guests: Array.from({ length: 12 }, (_, index) => ({ name: `r${index}` })) },
      view: ({ fields }) => <List list={fields.guests}>{(guest) => <Field field={guest.name} />}</List>,
    });
    await act(async () => {});
    await user.type(boxes()[2], '!');
    await user.type(boxes()[10], '{Backspace}{Backspace}');
    act(() => {
      form().fields.guests.move(10, 8);
      form().fields.guests.remove(0);
    });
    expect(
      boxes()
        .map(({ value }) => value)
        .join(),
    ).toBe('r1,r2!,r3,r4,r5,r6,r7,r,r8,r9,r11');
    expect(boxes()[7]).toHaveFocus();
    expect(boxes()[7]).toHaveAttribute('name', 'guests[7].name');
    expect(boxes()[7]).toHaveAccessibleDescription('Use at least 2 characters.');
    expect(calls).toHaveLength(1);
    await act(async () => calls[0].answer(false));
    expect(boxes()[1]).toHaveAccessibleDescription('Taken.');
    expect(boxes().filter((one) => one.hasAttribute('aria-invalid'))).toHaveLength(2);
  });

  it("keeps each row's radio, and text that came with no event, when rows move", async () => {
    const meals = ['fish', 'veg'];
    const { form, sent } = renderForm(
      jane.form({ guests: jane.list(jane.group({ name: jane.field(), meal: jane.choice(meals) })) }),
      {
        defaultValues: { guests: [{ meal: 'fish' }, { name: 'Bo', meal: 'veg' }] },
        view: ({ fields }) => (
          <List list={fields.guests}>
            {(guest) => (
              <>
                <Field field={guest.name} />
                <Options field={guest.meal} options={meals} />
              </>
            )}
          </List>
        ),
      },
    );
    boxes()[0].value = 'Al';
    act(() => form().fields.guests.move(0, 1));
    act(() => form().fields.guests.insert(0, { name: 'Cy', meal: 'fish' }));
    expect(screen.getAllByRole('radio', { checked: true }).map(({ value }) => value)).toEqual([
      'fish',
      'veg',
      'fish',
    ]);
    await user.click(button('Send'));
    expect(sent()[0].guests.map(({ name, meal }) => `${name} ${meal}`)).toEqual([
      'Cy fish',
      'Bo veg',
      'Al fish',
    ]);
  });

  it('of lists names its controls by both indexes, and resets to its default rows', async () => {
    const definition = jane.form({ grid: jane.list(jane.list(jane.field().parse('numeric'))) });
    const { sent } = renderForm(definition, {
      defaultValues: { grid: [[1], [2]] },
      view: ({ fields }) => (
        <List list={fields.grid}>
          {(cells) => (
            <List list={cells} name="cell">
              {(cell) => <Field field={cell} />}
            </List>
          )}
        </List>
      ),
    });
    await user.click(row('row 1').getByRole('button', { name: 'Add cell' }));
    await user.click(button('Remove row 0'));
    await user.type(boxes()[1], '3{Enter}');
    expect(sent()).toEqual([{ grid: [[2, 3]] }]);
    expect((await definition.run(new FormData(boxes()[0].form))).value).toEqual(sent()[0]);
    await user.click(button('Reset'));
    expect(boxes().map(({ name, value }) => `${name}=${value}`)).toEqual(['grid[0][0]=1', 'grid[1][0]=2']);
  });
});

describe('a rule inside a row', () => {
  const day = jane.field().parse('date');
  const definition = jane.form({
    stays: jane.list(jane.group({ from: day, to: day }, { rules: [dateRange('from', 'to')] })),
  });
  const defaultValues = {
    stays: [
      { from: '2024-05-01', to: '2024-05-02' },
      { from: '2024-05-03', to: '2024-05-01' },
    ],
  };
  const message = 'To must be on or after From.';
  const Days = ({ stay }) => (
    <>
      <Field field={stay.from} />
      <Field field={stay.to} />
    </>
  );
  function Stay({ stay }) {
    const { messageProps, userMessage } = useJaneGroup(stay);
    return (
      <>
        <Days stay={stay} />
        <p {...messageProps}>{userMessage}</p>
      </>
    );
  }
  const setUp = (Row) =>
    renderForm(definition, {
      defaultValues,
      view: ({ fields }) => <List list={fields.stays}>{(stay) => <Row stay={stay} />}</List>,
    });

  it('shows in that row with useJaneGroup, and describes its fields', async () => {
    setUp(Stay);
    await user.click(button('Send'));
    expect(row('row 1').getByRole('alert')).toHaveTextContent(message);
    expect(row('row 0').getByRole('alert')).toBeEmptyDOMElement();
    expect(row('row 1').getByLabelText('From')).toHaveFocus();
    expect(row('row 1').getByLabelText('To')).toHaveAccessibleDescription(message);
    expect(formMessage()).toBe('');
    await user.type(row('row 1').getByLabelText('To'), '{Backspace}4');
    expect(screen.queryByText(message)).toBeNull();
  });

  it("is told by the form's message when the row has no place for it", async () => {
    setUp(Days);
    await user.click(button('Send'));
    expect(formMessage()).toBe(`Stays 2: ${message}`);
    expect(row('row 1').getByLabelText('To')).toHaveAccessibleDescription(`Stays 2: ${message}`);
  });
});
