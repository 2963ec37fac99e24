import { useLocalStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { allPages } from '../api/cache';
import { answer, api } from '../api/client';

export const useActiveAlarms = () =>
  useQuery({
    queryKey: ['alarm', 'active'],
    queryFn: () => allPages((cursor) => answer(api.GET('/api/v1/alarms', { params: { query: { cursor } } }))),
    // A hidden tab has no stream of events, and its title must still tell.
    refetchInterval: 15_000,
    refetchIntervalInBackground: true,
  });

/** Newest first. */
export const useUnacknowledgedAlarms = () =>
  useActiveAlarms().data?.filter(({ acknowledgedAt }) => !acknowledgedAt) ?? [];

export const useSoundSwitch = () =>
  useLocalStorage({ key: 'shorecast.alarmSound', defaultValue: false, getInitialValueInEffect: false });

let audio: AudioContext | undefined;

/** A browser lets a page sound only once somebody has clicked in it. */
export function beep(): void {
  audio ??= new AudioContext();
  void audio.resume();
  const tone = new OscillatorNode(audio, { frequency: 880 });
  tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.4);
}

export function useAlarmSound(unacknowledged: boolean): void {
  const [wanted] = useSoundSwitch();
  useEffect(() => {
    if (!wanted || !unacknowledged) return;
    beep();
    const timer = setInterval(beep, 10_000);
    return () => clearInterval(timer);
  }, [wanted, unacknowledged]);
}
