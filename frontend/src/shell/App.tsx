import { Suspense, useEffect } from 'react';
import { Route, Switch, useLocation } from 'wouter';
import { useUnacknowledgedAlarms } from '../alarms/active';
import { AlarmBanner } from '../alarms/AlarmBanner';
import { signInNeeded } from '../api/client';
import { useOutage } from '../api/health';
import { useLiveUpdates } from '../api/live';
import { useMay, useSession } from '../api/session';
import { FileDrop } from '../imports/FileDrop';
import { useNow } from '../time/clock';
import { formatUtc } from '../time/time';
import { Waiting } from '../ui/Loaded';
import { Page } from '../ui/Page';
import { Toast } from '../ui/toast';
import { ZoneBanner } from '../zones/ZoneBanner';
import { useProposals } from '../zones/zones';
import { AdminFrame } from './AdminFrame';
import { LostBanner, SimulatedBanner } from './Banners';
import { PageGuard } from './PageGuard';
import { ROUTES, type PageRoute } from './routes';
import { SignInAgain, SignInPage } from './SignIn';
import { StationStrip } from './StationStrip';
import { TopBar } from './TopBar';

export function App() {
  const session = useSession();
  const expired = signInNeeded.useValue();
  useLiveUpdates(session.data !== undefined && !expired);
  if (!session.data) return session.isFetched ? <SignInPage /> : <Waiting />;
  return (
    <>
      <Shell />
      {expired && <SignInAgain name={session.data.name} />}
    </>
  );
}

function Shell() {
  const [location] = useLocation();
  const lost = useOutage() !== undefined;
  const expired = signInNeeded.useValue();
  return (
    <div className="shell" data-lost={lost || expired ? '' : undefined}>
      <header>
        <a className="skip-link" href="#main">
          Skip to the page
        </a>
        <TopBar />
        <PrintedAt />
        <LostBanner />
        <SimulatedBanner />
        <AlarmBanner />
        <ZoneBanner />
      </header>
      <main id="main" tabIndex={-1}>
        <PageGuard key={location}>
          <Switch>
            {ROUTES.map((route) => (
              <Route key={route.path} path={route.path}>
                <Routed route={route} />
              </Route>
            ))}
            <Route>
              <Page title="No such page" intro="The address may be mistyped." />
            </Route>
          </Switch>
        </PageGuard>
      </main>
      <StationStrip />
      <Toast />
      <FileDrop />
    </div>
  );
}

/** "7 s ago" means nothing on paper without it. */
function PrintedAt() {
  return <div className="printed-at">Shorecast, printed {formatUtc(useNow(), true)}</div>;
}

function Routed({ route: { path, title, role = 'viewer', page: Content } }: { route: PageRoute }) {
  const may = useMay();
  const lost = useOutage() !== undefined;
  const alarms = useUnacknowledgedAlarms().length;
  const proposals = useProposals().length;
  useEffect(() => {
    const alarm = (alarms > 0 ? `(${alarms}) ALARM · ` : '') + (proposals > 0 ? `(${proposals}) SHIP IN ZONE · ` : '');
    document.title = `${lost ? 'NO CONTACT' : alarm + title} · Shorecast`;
  }, [title, lost, alarms, proposals]);
  if (!may(role)) return <Page title={title} intro={`This page needs the ${role} role.`} />;
  const page = (
    <Suspense fallback={<Waiting />}>
      <Content />
    </Suspense>
  );
  return path.startsWith('/admin/') ? <AdminFrame>{page}</AdminFrame> : page;
}
