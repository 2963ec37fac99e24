import { Box, NavLink } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { ROUTES } from './routes';

export function AdminFrame({ children }: { children: ReactNode }) {
  const [location] = useLocation();
  return (
    <div className="split">
      <Box className="side" w={170} py="xs">
        <nav aria-label="Administration">
          {ROUTES.filter((route) => route.menu === 'admin').map(({ path, title }) => (
            <NavLink
              key={path}
              component={Link}
              href={path}
              label={title}
              aria-current={location.startsWith(path) ? 'page' : undefined}
            />
          ))}
        </nav>
        <NavLink href="/api.html" target="_blank" label="API documentation" />
        <NavLink href="/help/base-station" target="_blank" label="Help" />
      </Box>
      <div className="beside">{children}</div>
    </div>
  );
}
