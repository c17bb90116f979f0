import { jane, requireOne, type AnyDefinition } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { PACKS } from './packs.js';

/** The first message in each language, with plain spaces for the no-break ones. */
const inEach = (definition: AnyDefinition, input: unknown) =>
  Object.entries(PACKS).map(([locale, messages]) =>
    definition
      .check(input, { locale, messages })
      .issues?.find(({ code }) => code !== 'type.not.valid')
      ?.userMessage?.replace(/\s/g, ' '),
  );

const text = jane.field();

describe('plurals', () => {
  it('use the singular for one', () => {
    expect(inEach(jane.list(text).arrayMinItems(1), [])).toEqual([
      'Geben Sie mindestens 1 Eintrag an.',
      'Incluya al menos 1 elemento.',
      'Indiquez au moins 1 élément.',
      'Inclua pelo menos 1 item.',
      '1件以上指定してください。',
    ]);
  });

  it('use the plural for more', () => {
    expect(inEach(jane.list(text).arrayMinItems(2), [])).toEqual([
      'Geben Sie mindestens 2 Einträge an.',
      'Incluya al menos 2 elementos.',
      'Indiquez au moins 2 éléments.',
      'Inclua pelo menos 2 itens.',
      '2件以上指定してください。',
    ]);
  });

  it('treat zero as each language does', () => {
    const [de, , fr] = inEach(jane.list(text).arrayMaxItems(0), ['a']);
    expect([de, fr]).toEqual(['Geben Sie höchstens 0 Einträge an.', 'Indiquez au maximum 0 élément.']);
  });

  it('give a million the form that it needs', () => {
    expect(inEach(text, 'a'.repeat(1_000_001))).toEqual([
      'Verwenden Sie höchstens 1.000.000 Zeichen.',
      'Use como máximo 1.000.000 de caracteres.',
      'Utilisez au maximum 1 000 000 de caractères.',
      'Use no máximo 1.000.000 de caracteres.',
      '1,000,000文字以内にしてください。',
    ]);
  });
});

describe('lists', () => {
  it('join alternatives, with the Spanish "u" before an o', () => {
    const blank = text.optional();
    const form = jane.form(
      { fax: blank, sms: blank, otro: blank },
      { rules: [requireOne('fax', 'sms', 'otro')] },
    );
    expect(inEach(form, {})).toEqual([
      'Füllen Sie mindestens eines dieser Felder aus: Fax, Sms oder Otro.',
      'Rellene al menos uno de estos campos: Fax, Sms u Otro.',
      'Renseignez au moins l’un de ces champs : Fax, Sms ou Otro.',
      'Preencha pelo menos um destes campos: Fax, Sms ou Otro.',
      '「Fax」、「Sms」、または「Otro」のうち、少なくとも1つを入力してください。',
    ]);
  });

  it('join things that are all needed', () => {
    expect(inEach(text.parse('object').hasKeys(['sku', 'id']), '{}')).toEqual([
      'Geben Sie „sku“ und „id“ an.',
      'Incluya sku e id.',
      'Indiquez « sku » et « id ».',
      'Inclua “sku” e “id”.',
      '「sku」、「id」を含めてください。',
    ]);
  });
});

describe('dates', () => {
  const date = text.parse('isoDate');

  it('name the weekday, with the Portuguese article that it takes', () => {
    expect(inEach(date.weekday(1), '2024-12-31')).toEqual([
      'Geben Sie ein Datum ein, das auf einen Montag fällt.',
      'Introduzca una fecha que caiga en lunes.',
      'Saisissez une date qui tombe un lundi.',
      'Informe uma data que caia em uma segunda-feira.',
      '月曜日の日付を入力してください。',
    ]);
    expect(inEach(date.weekday(6), '2024-12-31')).toContain('Informe uma data que caia em um sábado.');
  });

  it('show an example in the order of the locale', () => {
    const [de, , fr] = inEach(text.parse('date'), 'soon');
    expect(de).toBe('Geben Sie ein gültiges Datum ein (z. B. 31.12.2024).');
    expect(fr).toBe('Saisissez une date valide (par exemple 31/12/2024).');
  });
});

describe('files', () => {
  const file = new File([new Uint8Array(2_000_000)], 'notes.txt');

  it('have their size in the units of the locale', () => {
    const [de, , fr] = inEach(jane.file().maxSize(1_500_000), file);
    expect(de).toBe('Wählen Sie eine Datei mit höchstens 1,5 MB aus.');
    expect(fr).toBe('Choisissez un fichier de 1,5 Mo au maximum.');
  });

  it('have a word for a family of types', () => {
    expect(inEach(jane.file().accept(['image/*', '.pdf']), file)).toContain(
      'Wählen Sie eine Datei vom Typ Bild oder .pdf aus.',
    );
  });
});

it('asks for a yes or no in a spelling that the parser reads', () => {
  const answer = text.parse('boolean');
  for (const [locale, messages] of Object.entries(PACKS)) {
    const { userMessage } = answer
      .check('?', { locale, messages })
      .issues!.find(({ code }) => code === 'fail.to.parse')!;
    expect(userMessage!.match(/\d/g)!.map((typed) => answer.check(typed, { locale }).value)).toEqual([
      true,
      false,
    ]);
  }
});
