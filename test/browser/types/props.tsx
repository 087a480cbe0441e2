// Type-checked against the packed element by test/install/packed.test.ts.
import { useRef } from 'react';
import type { PasswordFieldElement } from 'passfield/element';

export function Right() {
  const ref = useRef<PasswordFieldElement>(null);
  return (
    <password-field
      ref={ref}
      key="one"
      className="wide"
      name="secret"
      state="set"
      optional
      requirements="{}"
      violations={['No.', { code: 'TOO_GUESSABLE', message: 'No.', hints: ['Add a word.'] }]}
      texts={{ change: 'Ändern', 'Add a word.': 'Noch ein Wort.' }}
      onInput={(event) => event.currentTarget.value.length}
    >
      <noscript />
    </password-field>
  );
}

export const wrong = [
  // @ts-expect-error -- not a state
  <password-field state="maybe" />,
  // @ts-expect-error -- not a violation
  <password-field violations={[7]} />,
  // @ts-expect-error -- not a text
  <password-field texts={{ chnage: 'Ändern' }} />,
];
