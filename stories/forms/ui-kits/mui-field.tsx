import TextField from '@mui/material/TextField';
import { useJaneField, type FieldHandle } from 'jane-forms/react';

export function MuiField({ field }: { field: FieldHandle<string> }) {
  const { label, controlProps, messageProps, userMessage } = useJaneField(field);
  // MUI puts what it does not know on its wrapper, and these belong on the input.
  const {
    ref,
    'aria-invalid': isInvalid,
    'aria-required': isRequired,
    'aria-describedby': describedBy,
    ...control
  } = controlProps;
  return (
    <TextField
      {...control}
      fullWidth
      size="small"
      sx={{ mb: 1 }}
      label={label}
      inputRef={ref}
      error={isInvalid}
      helperText={userMessage ?? ' '}
      slotProps={{
        htmlInput: { 'aria-required': isRequired, 'aria-describedby': describedBy },
        formHelperText: messageProps,
      }}
    />
  );
}
