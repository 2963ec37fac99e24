import { Typography } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useParams } from 'wouter';
import { Loaded } from '../ui/Loaded';
import { Page } from '../ui/Page';
import './help.css';

/** The manual in docs/, which the build turns into HTML. */
const PAGES = import.meta.glob<string>('../../../docs/*.md', { query: '?page', import: 'default' });

export default function HelpPage() {
  const { page = 'console' } = useParams();
  const load = PAGES[`../../../docs/${page}.md`];
  const html = useQuery({ queryKey: ['help', page], queryFn: () => load?.() ?? '', staleTime: Infinity });
  useEffect(() => document.getElementById(location.hash.slice(1))?.scrollIntoView(), [html.data]);
  if (!load) return <Page title="No such page in the manual" />;
  return (
    <Loaded query={html}>
      {(__html) => <Typography className="page manual" dangerouslySetInnerHTML={{ __html }} />}
    </Loaded>
  );
}
