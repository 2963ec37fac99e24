import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconChevronRight, IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { Link } from 'wouter';
import { useMessageTypes } from '../api/queries';
import { useMay } from '../api/session';
import type { MessageType } from '../api/types';

const EVERYDAY = ['area-notice', 'route', 'tidal-window', 'met-hydro', 'text'];

const itemsOf = (members: MessageType[]) =>
  members.map(({ type, title, description }) => (
    <Menu.Item key={type} component={Link} href={`/new/${type}`} title={description} py={5}>
      {title}
    </Menu.Item>
  ));

const groupOf = (label: string, members: MessageType[]) =>
  members.length > 0 && (
    <div role="group" aria-label={label}>
      <Menu.Label aria-hidden className="eyebrow">
        {label}
      </Menu.Label>
      {itemsOf(members)}
    </div>
  );

export function NewMessageMenu() {
  const may = useMay();
  const [more, setMore] = useState(false);
  const types = (useMessageTypes().data ?? []).filter((info) => !info.adminOnly || may('admin'));
  const others = types.filter((info) => !EVERYDAY.includes(info.type));
  const fromShore = others.filter((info) => info.sentBy === 'shore');
  const isRegional = (info: MessageType) => !info.editions.some((edition) => /^(imo|m1371)/.test(edition));
  return (
    <Button.Group>
      <Button component={Link} href="/new/area-notice" leftSection={<IconPlus size={16} />}>
        New notice
      </Button>
      <Menu position="bottom-end" onOpen={() => setMore(false)}>
        <Menu.Target>
          <Button px={8} ml={1} aria-label="Other kinds of message" title="Other kinds of message">
            <IconChevronDown size={16} />
          </Button>
        </Menu.Target>
        <Menu.Dropdown display="flex" mah="85vh" maw="98vw" style={{ gap: 12, overflow: 'auto' }}>
          <div role="group" aria-label="Everyday">
            {itemsOf(EVERYDAY.flatMap((type) => types.filter((info) => info.type === type)))}
            <Menu.Item
              closeMenuOnClick={false}
              aria-expanded={more}
              rightSection={<IconChevronRight size={14} />}
              onClick={() => setMore(!more)}
              py={5}
              c="dimmed"
            >
              More
            </Menu.Item>
          </div>
          {more &&
            groupOf(
              'International',
              fromShore.filter((info) => !isRegional(info)),
            )}
          {more && groupOf('Regional', fromShore.filter(isRegional))}
          {more &&
            groupOf(
              "Ships' reports (preview only)",
              others.filter((info) => info.sentBy === 'ship'),
            )}
        </Menu.Dropdown>
      </Menu>
    </Button.Group>
  );
}
