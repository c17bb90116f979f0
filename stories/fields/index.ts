export { Checkbox, OptionGroup, Select } from './choices.js';
export { FileField } from './files.js';
export { FormMessage, SubmitButton } from './form.js';
export { Frame, Message } from './frame.js';
export { Slider } from './slider.js';
export { TextArea, TextField } from './text.js';
