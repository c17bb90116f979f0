import { jane, type Output } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { useEffect, useId, useRef, useState } from 'react';
import { FormMessage, SubmitButton, TextField } from '../../fields/index.js';
import './dialog.css';

const room = jane.form({
  name: jane.field().maxLength(30),
  seats: jane.field().parse('integer').min(1).max(200).default(4),
});

type Room = Output<typeof room>;

interface RoomDialogProps {
  isOpen: boolean;
  onAdd: (room: Room) => void;
  onClose: () => void;
}

function RoomDialog({ isOpen, onAdd, onClose }: RoomDialogProps) {
  // The dialog stays mounted, and the key starts its form again each time.
  const form = useJaneForm(room, { resetKey: isOpen, onSubmit: onAdd });
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    if (isOpen) dialog.current?.showModal();
  }, [isOpen]);

  return (
    <dialog ref={dialog} className="card" aria-labelledby={titleId} onClose={onClose}>
      {/* With this method, a submit that goes through closes the dialog. */}
      <form {...form.formProps} method="dialog">
        <h2 id={titleId}>Add a room</h2>
        <TextField field={form.fields.name} />
        <TextField field={form.fields.seats} hint="Four, unless you say otherwise." />
        <FormMessage form={form} />
        <div className="actions">
          {/* Enter presses the first button, so Cancel comes second. It checks nothing and sends nothing. */}
          <SubmitButton form={form}>Add room</SubmitButton>
          <button className="button" formMethod="dialog">
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}

export function Dialog({ onSubmit }: { onSubmit: (value: Room) => void }) {
  const [rooms, setRooms] = useState<Room[]>([
    { name: 'Library', seats: 6 },
    { name: 'Rooftop', seats: 24 },
  ]);
  const [isOpen, setIsOpen] = useState(false);

  function add(added: Room) {
    setRooms([...rooms, added]);
    onSubmit(added);
  }

  return (
    <div className="card">
      <h1>Meeting rooms</h1>
      <p className="lead">The dialog starts empty each time that it opens.</p>
      <ul className="rooms">
        {rooms.map(({ name, seats }, index) => (
          <li key={index}>
            {name} <span>Seats {seats}</span>
          </li>
        ))}
      </ul>
      <button type="button" className="button primary" onClick={() => setIsOpen(true)}>
        New room
      </button>
      <RoomDialog isOpen={isOpen} onAdd={add} onClose={() => setIsOpen(false)} />
    </div>
  );
}
