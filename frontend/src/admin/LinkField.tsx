import { Autocomplete, Checkbox, Input, NativeSelect, SegmentedControl, Stack, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { answer, api } from '../api/client';
import { useField } from '../form/context';
import { asText } from '../form/json';
import { Note } from '../ui/Note';
import { isNetwork, joinLink, optionOf, splitLink, withOption, type LinkParts } from './link';
import { QuirksField } from './QuirksField';

const BAUD_RATES = ['4800', '9600', '19200', '38400', '57600', '115200', '230400'];

const KINDS: { value: LinkParts['kind']; label: string }[] = [
  { value: 'serial', label: 'Serial port' },
  { value: 'tcp', label: 'Network (TCP)' },
  { value: 'tls', label: 'TCP with TLS' },
  { value: 'udp', label: 'UDP' },
  { value: 'simulator', label: 'Simulator' },
];

/** Where a device is, with this machine's serial ports on offer. */
export function LinkField({ pointer, simulator = true }: { pointer: string; simulator?: boolean }) {
  const { value, set, error } = useField(pointer);
  const link = splitLink(asText(value));
  const change = (parts: Partial<LinkParts>) => set(joinLink({ ...link, ...parts }));
  const ports = useQuery({
    queryKey: ['serial-port'],
    queryFn: async () => (await answer(api.GET('/api/v1/serial-ports'))).items,
    refetchInterval: 5000,
  }).data;
  return (
    <Stack gap={6} className="wide">
      <SegmentedControl
        aria-label="Connection"
        data={KINDS.filter((kind) => simulator || kind.value === 'serial' || kind.value === 'tcp')}
        value={link.kind}
        onChange={(kind) => change({ kind, place: '', rest: [] })}
      />
      {link.kind === 'serial' && (
        <div className="field-grid">
          <Autocomplete
            style={{ gridColumn: 'span 2' }}
            label="Port"
            required
            placeholder="Choose, or type a path such as /dev/ttyUSB0"
            description={ports?.length === 0 && 'No serial port was found on the server. Plug it in, or type its path.'}
            data={ports?.map((port) => port.path) ?? []}
            renderOption={({ option }) =>
              `${option.value} (${ports?.find((port) => port.path === option.value)?.description ?? ''})`
            }
            value={link.place}
            onChange={(place) => change({ place })}
            error={error}
          />
          <NativeSelect
            label="Baud rate"
            data={BAUD_RATES}
            value={link.baud}
            onChange={(event) => change({ baud: event.target.value })}
          />
        </div>
      )}
      {isNetwork(link.kind) && (
        <TextInput
          label="Host and port"
          required
          placeholder="e.g. base.example:4001"
          value={link.place}
          onChange={(event) => change({ place: event.target.value.trim() })}
          error={error}
        />
      )}
      {link.kind === 'udp' && (
        <>
          <TextInput
            label="Port that the unit sends to"
            description="On this server. Separate several with commas. The link is up only while the unit is heard."
            placeholder="The same as the unit's"
            value={optionOf(link, 'listen')}
            onChange={({ target }) => change({ rest: withOption(link, 'listen', target.value.replace(/[\s&]/g, '')) })}
          />
          <Checkbox
            label="Begin each datagram with UdPbC (IEC 61162-450)"
            checked={optionOf(link, 'header') === '1'}
            onChange={({ target }) => change({ rest: withOption(link, 'header', target.checked ? '1' : '') })}
          />
        </>
      )}
      {link.kind === 'simulator' && <Note tone="simulated">For training. Nothing goes on the air.</Note>}
      {link.kind === 'simulator' && <QuirksField options={link.rest} onChange={(rest) => change({ rest })} />}
      {link.kind === 'simulator' && error && <Input.Error>{error}</Input.Error>}
    </Stack>
  );
}
