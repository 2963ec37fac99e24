import { lazy, type ComponentType } from 'react';
import type { Role } from '../api/types';
import WatchPage from '../watch/WatchPage';

export interface PageRoute {
  path: string;
  title: string;
  page: ComponentType;
  /** Where it is listed: in the top bar, or beside the administration's pages. */
  menu?: 'main' | 'admin';
  role?: Role;
}

const EditorPage = lazy(() => import('../editor/EditorPage'));

const SitesPage = lazy(() => import('../sites/SitesPage'));

/** Every page. All but the watch screen load on demand, which keeps the first screen within its budget. */
// prettier-ignore
export const ROUTES: PageRoute[] = [
  { path: '/', title: 'Watch', menu: 'main', page: WatchPage },
  { path: '/history', title: 'History', menu: 'main', page: lazy(() => import('../messages/HistoryPage')) },
  { path: '/on-air', title: 'On the air', page: lazy(() => import('../record/OnAirPage')) },
  { path: '/handover', title: 'Handover', menu: 'main', page: lazy(() => import('../record/HandoverPage')) },
  { path: '/templates', title: 'Templates', menu: 'main', page: lazy(() => import('../templates/TemplatesPage')) },
  { path: '/marks', title: 'Marks', menu: 'main', page: lazy(() => import('../marks/MarksPage')) },
  { path: '/marks/set/:id?', title: 'Set of marks', role: 'operator', page: lazy(() => import('../marks/MarkSetPage')) },
  { path: '/zones', title: 'Zones', menu: 'main', page: lazy(() => import('../zones/ZonesPage')) },
  { path: '/zones/edit/:id?', title: 'Zone', role: 'operator', page: lazy(() => import('../zones/ZonePage')) },
  { path: '/traffic', title: 'Traffic', menu: 'main', page: lazy(() => import('../traffic/TrafficPage')) },
  { path: '/decoder', title: 'Decoder', menu: 'main', page: lazy(() => import('../decoder/DecoderPage')) },
  { path: '/sites', title: 'Sites', menu: 'main', page: SitesPage },
  { path: '/sites/:id', title: 'Sites', page: SitesPage },
  { path: '/import', title: 'Import', menu: 'main', role: 'operator', page: lazy(() => import('../imports/ImportPage')) },
  { path: '/alarms', title: 'Alarms', page: lazy(() => import('../alarms/AlarmsPage')) },
  { path: '/help/:page?', title: 'Help', page: lazy(() => import('../help/HelpPage')) },
  { path: '/new/:type', title: 'New message', role: 'operator', page: EditorPage },
  { path: '/messages/:id/edit', title: 'Revise', role: 'operator', page: EditorPage },
  { path: '/messages/:id', title: 'Message', page: lazy(() => import('../messages/MessagePage')) },
  { path: '/admin/stations', title: 'Stations', menu: 'admin', role: 'admin', page: lazy(() => import('../admin/StationsPage')) },
  { path: '/admin/stations/:id/line', title: 'Line', role: 'admin', page: lazy(() => import('../admin/LinePage')) },
  { path: '/admin/sites', title: 'Sites', menu: 'admin', role: 'admin', page: lazy(() => import('../admin/SitesPage')) },
  { path: '/admin/chart-layers', title: 'Charts', menu: 'admin', role: 'admin', page: lazy(() => import('../admin/charts/ChartsPage')) },
  { path: '/admin/users', title: 'Users', menu: 'admin', role: 'admin', page: lazy(() => import('../admin/UsersPage')) },
  { path: '/admin/api-keys', title: 'API keys', menu: 'admin', role: 'admin', page: lazy(() => import('../admin/ApiKeysPage')) },
  { path: '/admin/webhooks', title: 'Webhooks', menu: 'admin', role: 'admin', page: lazy(() => import('../admin/WebhooksPage')) },
  { path: '/admin/audit', title: 'Audit trail', menu: 'admin', role: 'admin', page: lazy(() => import('../admin/AuditPage')) },
];
