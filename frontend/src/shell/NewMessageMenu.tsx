import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconPlus } from '@tabler/icons-react';
import { Link } from 'wouter';
import { useMessageTypes } from '../api/queries';
import { useMay } from '../api/session';
import type { MessageType } from '../api/types';

const EVERYDAY = ['area-notice', 'route', 'tidal-window', 'met-hydro', 'text'];

export function NewMessageMenu() {
  const may = useMay();
  const types = (useMessageTypes().data ?? []).filter((info) => !info.adminOnly || may('admin'));
  const others = types.filter((info) => !EVERYDAY.includes(info.type));
  const fromShore = others.filter((info) => info.sentBy === 'shore');
  const isImo = (info: MessageType) => info.editions.some((edition) => edition.startsWith('imo'));
  const group = (label: string, members: MessageType[]) =>
    members.length > 0 && (
      <div role="group" aria-label={label}>
        <Menu.Label aria-hidden className="eyebrow">
          {label}
        </Menu.Label>
        {members.map(({ type, title, description }) => (
          <Menu.Item key={type} component={Link} href={`/new/${type}`} title={description} py={5}>
            {title}
          </Menu.Item>
        ))}
      </div>
    );
  return (
    <Button.Group>
      <Button component={Link} href="/new/area-notice" leftSection={<IconPlus size={16} />}>
        New notice
      </Button>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button px={8} ml={1} aria-label="Other kinds of message" title="Other kinds of message">
            <IconChevronDown size={16} />
          </Button>
        </Menu.Target>
        <Menu.Dropdown display="flex" mah="85vh" style={{ gap: 12, overflow: 'auto' }}>
          {group(
            'Everyday',
            EVERYDAY.flatMap((type) => types.filter((info) => info.type === type)),
          )}
          {group('More', fromShore.filter(isImo))}
          {group(
            'Regional',
            fromShore.filter((info) => !isImo(info)),
          )}
          {group(
            "Ships' reports (preview only)",
            others.filter((info) => info.sentBy === 'ship'),
          )}
        </Menu.Dropdown>
      </Menu>
    </Button.Group>
  );
}
