import { ActionIcon, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconHelp, IconMoon, IconSun } from '@tabler/icons-react';
import { Link, useLocation } from 'wouter';
import { AlarmButton } from '../alarms/AlarmBanner';
import { useMay } from '../api/session';
import { useNow } from '../time/clock';
import { formatLocal, toInstant, utcDate, utcTime } from '../time/time';
import logo from './logo.svg';
import { NewMessageMenu } from './NewMessageMenu';
import { ROUTES } from './routes';
import { UserMenu } from './UserMenu';

export const Brand = () => (
  <div className="brand">
    <img src={logo} alt="" width={24} height={24} />
    <span>Shorecast</span>
  </div>
);

export function TopBar() {
  const may = useMay();
  const [location] = useLocation();
  const section = (path: string) => path.split('/')[1];
  const entries = [
    ...ROUTES.filter((route) => route.menu === 'main' && may(route.role ?? 'viewer')),
    ...(may('admin') ? [{ path: '/admin/stations', title: 'Administration' }] : []),
  ];
  return (
    <div className="top-bar">
      <Brand />
      <nav aria-label="Main">
        {entries.map(({ path, title }) => (
          <Link key={path} href={path} aria-current={section(path) === section(location) ? 'page' : undefined}>
            {title}
          </Link>
        ))}
      </nav>
      {may('operator') && <NewMessageMenu />}
      <AlarmButton />
      <Clock />
      <ThemeSwitch />
      <ActionIcon component="a" href="/help" target="_blank" variant="default" size={32} aria-label="Help" title="Help">
        <IconHelp size={17} />
      </ActionIcon>
      <UserMenu />
    </div>
  );
}

function Clock() {
  const now = useNow();
  return (
    <time className="clock" dateTime={toInstant(now)} title={`${utcDate(now)} UTC; ${formatLocal(now)}`}>
      {utcTime(now, true)} <small>UTC</small>
    </time>
  );
}

function ThemeSwitch() {
  const { setColorScheme } = useMantineColorScheme({ keepTransitions: true });
  const night = useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark';
  const label = night ? 'Day colours' : 'Night colours';
  return (
    <ActionIcon
      variant="default"
      size={32}
      aria-label={label}
      title={label}
      onClick={() => setColorScheme(night ? 'light' : 'dark')}
    >
      {night ? <IconSun size={17} /> : <IconMoon size={17} />}
    </ActionIcon>
  );
}
