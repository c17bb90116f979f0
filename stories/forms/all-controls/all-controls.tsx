import { jane, type Output } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import {
  Checkbox,
  FileField,
  FormMessage,
  OptionGroup,
  Select,
  Slider,
  SubmitButton,
  TextArea,
  TextField,
} from '../../fields/index.js';

const TRACKS = [
  { value: 'design', label: 'Design' },
  { value: 'engineering', label: 'Engineering' },
  { value: 'research', label: 'Research' },
] as const;

// Options keep their type: these are submitted as numbers, not as text.
const LENGTHS = [
  { value: 10, label: '10 min' },
  { value: 25, label: '25 min' },
  { value: 45, label: '45 min' },
] as const;

const EQUIPMENT = [
  { value: 'projector', label: 'Projector' },
  { value: 'sound', label: 'Sound' },
] as const;

const LANGUAGES = [
  { value: 'en', label: 'English' },
  { value: 'fr', label: 'French' },
  { value: 'de', label: 'German' },
  { value: 'ja', label: 'Japanese' },
] as const;

const valuesOf = <V,>(options: readonly { value: V }[]) => options.map(({ value }) => value);

const proposal = jane.form({
  title: jane.field().maxLength(80),
  track: jane.choice(valuesOf(TRACKS)),
  summary: jane.field().minLength(20).maxLength(500),
  languages: jane.choices(valuesOf(LANGUAGES)).required(),
  minutes: jane.choice(valuesOf(LENGTHS)).label('Length'),
  equipment: jane.choices(valuesOf(EQUIPMENT)),
  day: jane.field().label('Preferred day').parse('isoDate'),
  seats: jane.field().parse('numericString').integer().min(10).max(400),
  level: jane.field().label('Difficulty').parse('numericString').min(1).max(5),
  slides: jane.file().accept(['.pdf']).maxSize(5_000_000),
  photos: jane.files().accept(['image/*']).optional(),
  consent: jane.checkbox().label('The talk may be recorded').isTrue(),
});

export function AllControls({ onSubmit }: { onSubmit: (value: Output<typeof proposal>) => void }) {
  const form = useJaneForm(proposal, { defaultValues: { level: 3 }, onSubmit });
  const { fields } = form;
  return (
    <form className="card wide" {...form.formProps}>
      <h1>Propose a talk</h1>
      <p className="lead">Every native control, each giving a value of its own type.</p>
      <div className="columns">
        <TextField field={fields.title} />
        <Select field={fields.track} options={TRACKS} />
      </div>
      <TextArea field={fields.summary} hint="From 20 to 500 characters." />
      <div className="columns">
        <OptionGroup field={fields.minutes} options={LENGTHS} />
        <OptionGroup field={fields.equipment} options={EQUIPMENT} />
        <TextField field={fields.day} type="date" />
        <TextField field={fields.seats} type="number" min={10} max={400} />
        <Select field={fields.languages} options={LANGUAGES} />
        <Slider field={fields.level} min={1} max={5} />
        <FileField field={fields.slides} hint="One PDF, up to 5 MB." />
        <FileField field={fields.photos} hint="Any number of images." />
      </div>
      <Checkbox field={fields.consent} />
      <FormMessage form={form} />
      <div className="actions">
        <button type="reset" className="button">
          Start again
        </button>
        <SubmitButton form={form}>Send proposal</SubmitButton>
      </div>
    </form>
  );
}
