import { Page } from '../../ui/Page';
import { ChartFilesSection } from './ChartFilesSection';
import { OnlineLayersSection } from './OnlineLayersSection';
import { OverlaysSection } from './OverlaysSection';

export default function ChartsPage() {
  return (
    <Page
      title="Charts"
      intro="The built-in coastline is too coarse for a harbour. What you add here is drawn over it."
    >
      <ChartFilesSection />
      <OverlaysSection />
      <OnlineLayersSection />
    </Page>
  );
}
