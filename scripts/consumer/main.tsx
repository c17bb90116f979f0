import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
// check-package.mjs writes this file from the README.
import { SignUp } from './readme.js';

function App() {
  const [sent, setSent] = useState<{ name: string }>();
  return sent ? <output>{JSON.stringify(sent)}</output> : <SignUp onSubmit={setSent} />;
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
