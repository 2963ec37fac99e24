import { ApiError } from '../api/client';
import { PasswordField, type FieldProps } from './fields';
import { without, type Doc } from './json';

/** A password that cannot be seen is typed twice, or one slip would lock its owner out. */
export function NewPasswordFields(props: Omit<FieldProps, 'pointer'>) {
  return (
    <>
      <PasswordField pointer="/password" {...props} />
      <PasswordField pointer="/repeated" {...props} label="Repeat it" />
    </>
  );
}

/** The document for the server, once both passwords are the same. */
export function withPasswordConfirmed(doc: Doc): Doc {
  if (doc.password !== doc.repeated) {
    throw new ApiError(422, { errors: [{ pointer: '/repeated', detail: 'is not the same as the password' }] });
  }
  return without(doc, 'repeated');
}
