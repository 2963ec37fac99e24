import { Anchor } from '@mantine/core';
import { useState } from 'react';
import { useLocation, useSearch } from 'wouter';
import { useHistoryState } from 'wouter/use-browser-location';
import type { Message, MessageType } from '../api/types';
import { asDoc, asText } from '../form/json';
import { describeContent } from '../messages/describe';
import { Note } from '../ui/Note';
import { forgetWork, keepWork, keptWork, randomKey, type Work } from './drafts';
import { Editor } from './Editor';

interface Props {
  info: MessageType;
  message?: Message;
  fresh: Work;
}

/**
 * The editor, with any work that was left at this address. A reload and Back go on with that work, since the browser's
 * history entry is marked at the first change. A new visit starts empty, and offers it back.
 */
export function Resumed(props: Props) {
  const [path] = useLocation();
  const search = useSearch();
  const address = search ? `${path}?${search}` : path;
  const writing = asDoc(useHistoryState()).writing === true;
  const [visit, setVisit] = useState({ key: '', writing });
  if (visit.writing !== writing) setVisit({ key: writing ? visit.key : randomKey(), writing });
  return (
    <Visit
      key={`${address} ${visit.key}`}
      {...props}
      address={address}
      goesOn={writing || Boolean(search) || props.message !== undefined}
      told={!search}
    />
  );
}

function Visit({
  info,
  message,
  fresh,
  address,
  goesOn,
  told,
}: Props & { address: string; goesOn: boolean; told: boolean }) {
  const [kept, setKept] = useState(() => keptWork(address));
  const [resumed, setResumed] = useState(goesOn && kept !== undefined);

  function keep(work: Work) {
    keepWork(address, work);
    if (!asDoc(history.state).writing) history.replaceState({ writing: true }, '');
  }

  function takeBack(work: Work) {
    keep(work);
    setResumed(true);
  }

  function startAgain() {
    forgetWork(address);
    setKept(undefined);
    setResumed(false);
  }

  const link = (words: string, action: () => void) => (
    <Anchor component="button" underline="always" onClick={action}>
      {words}
    </Anchor>
  );
  const { notice, text } = asDoc(kept?.request.content);
  const about = describeContent(notice === undefined ? {} : { notice }, info.schema)
    .map(([, words]) => words)
    .concat(asText(text))
    .filter(Boolean)
    .join(', ');
  return (
    <Editor
      key={String(resumed)}
      address={address}
      info={info}
      message={message}
      initial={resumed && kept ? { ...kept, request: { stations: fresh.request.stations, ...kept.request } } : fresh}
      onChange={keep}
      earlier={
        kept &&
        told && (
          <Note tone="info">
            {resumed ? (
              <>This is what you were writing earlier. {link('Start again', startAgain)}</>
            ) : (
              <>
                You left one unfinished{about && `: ${about}`}. {link('Go on with that one', () => takeBack(kept))}
              </>
            )}
          </Note>
        )
      }
    />
  );
}
