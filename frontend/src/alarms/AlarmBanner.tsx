import { Button } from '@mantine/core';
import { IconBell, IconBellRinging } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Link } from 'wouter';

import { answer, api } from '../api/client';
import { useOutage } from '../api/health';
import { useMay } from '../api/session';
import type { Alarm } from '../api/types';
import { Ago } from '../time/Relative';
import { toast } from '../ui/toast';
import { useActiveAlarms, useAlarmSound, useUnacknowledgedAlarms } from './active';

export function AlarmButton() {
  const count = useActiveAlarms().data?.length;
  const known = useOutage() === undefined && count !== undefined;
  return (
    <Button
      component={Link}
      href="/alarms"
      variant={count ? 'filled' : 'default'}
      color="red"
      leftSection={<IconBell size={16} />}
    >
      {count ? `${count} ${count === 1 ? 'alarm' : 'alarms'}` : known ? 'No alarms' : 'Alarms'}
    </Button>
  );
}

/** The newest alarm that nobody has acknowledged. */
export function AlarmBanner() {
  const [alarm, ...more] = useUnacknowledgedAlarms();
  useAlarmSound(alarm !== undefined);
  if (!alarm) return null;
  return (
    <div className="banner" data-tone="bad">
      <IconBellRinging size={16} aria-hidden />
      <strong role="alert" className="banner-text">
        {alarm.text}
      </strong>
      <span className="nowrap">
        <Ago time={alarm.raisedAt} />
        {more.length > 0 && `, and ${more.length} more`}
      </span>
      <Button component={Link} href="/alarms" variant="default" size="compact-xs" flex="none">
        What to do
      </Button>
      <AcknowledgeButton alarm={alarm} />
    </div>
  );
}

export function AcknowledgeButton({ alarm: { id } }: { alarm: Alarm }) {
  const acknowledge = useMutation({
    mutationFn: () => answer(api.POST('/api/v1/alarms/{id}/acknowledge', { params: { path: { id } } })),
    onError: (error) => toast(error.message, 'bad'),
  });
  return (
    useMay()('operator') && (
      <Button variant="default" size="compact-xs" flex="none" onClick={() => acknowledge.mutate()}>
        Acknowledge
      </Button>
    )
  );
}
