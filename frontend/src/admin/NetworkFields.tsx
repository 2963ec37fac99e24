import { Textarea } from '@mantine/core';
import { useField, useTyped } from '../form/context';
import { FlagField, PasswordField, TextField, type FieldProps } from '../form/fields';
import { asDoc, asText, without, type Doc } from '../form/json';
import { splitLink } from './link';

const KEPT = 'It is never shown. Left empty, the stored one stays.';

function PemField({ pointer, ...rest }: FieldProps) {
  return (
    <Textarea
      rows={2}
      spellCheck={false}
      placeholder="-----BEGIN …"
      {...rest}
      {...useTyped(pointer, asText, (text) => text)}
    />
  );
}

/** Without the settings that the chosen link has no use for, and that the form therefore does not show. */
export function forItsLink(station: Doc): Doc {
  const { kind } = splitLink(asText(station.link));
  const { user, password } = asDoc(station.login);
  const logsIn = (kind === 'tcp' || kind === 'tls') && (user !== undefined || password !== undefined);
  return without(station, ...(logsIn ? [] : ['login']), ...(kind === 'tls' ? [] : ['tls']));
}

export function NetworkFields() {
  const { kind } = splitLink(asText(useField('/link').value));
  const canLogIn = kind === 'tcp' || kind === 'tls';
  return (
    <details>
      <summary>{canLogIn ? 'TAG blocks, log-in and certificates' : 'TAG blocks'}</summary>
      <div className="field-grid halves">
        <TextField pointer="/tagBlock/source" label="TAG source (s)" />
        <TextField pointer="/tagBlock/destination" label="TAG destination (d)" />
        <div className="wide">
          <FlagField pointer="/tagBlock/group" label="Group the sentences of each message (g)" omitWhenOff />
        </div>
        {canLogIn && (
          <>
            <TextField pointer="/login/user" label="Log-in user" description="Empty if there is no log-in." />
            <PasswordField pointer="/login/password" label="Log-in password" description={KEPT} />
            <div className="wide">
              <FlagField pointer="/login/hashed" label="Send the password's MD5 digest in its place" omitWhenOff />
            </div>
          </>
        )}
        {kind === 'tls' && (
          <div className="wide">
            <PemField
              pointer="/tls/trust"
              label="Certificate to trust"
              description="The unit's own, or its authority's. Empty for a public authority."
            />
            <PemField pointer="/tls/certificate" label="Our certificate" description="Only if the unit asks for one." />
            <PemField pointer="/tls/key" label="Our private key" description={KEPT} />
          </div>
        )}
      </div>
    </details>
  );
}
