import { AudioWaveform } from 'lucide-react';
import { DAY, HOUR, MINUTE, SECOND } from '../../engine/time/units';
import { durationInWords } from '../../engine/words/time';
import { valueInWords } from '../time/valueInWords';
import { lazily } from '../ui/lazily';
import type { BlockKind } from './kind';

const PERIODS = [DAY, HOUR, MINUTE];

export const sine: BlockKind<'sine'> = {
  icon: AudioWaveform,
  group: 'Signals',
  hint: 'A sine wave',
  create: ({ range }) => ({
    amplitude: 1,
    f: SECOND / (PERIODS.find((period) => period <= range.to - range.from) ?? SECOND),
  }),
  summary({ settings: { amplitude, f, offset } }) {
    if (f === 0) return `Always ${valueInWords(offset)}`;
    const swing = `${valueInWords(offset - Math.abs(amplitude))} to ${valueInWords(offset + Math.abs(amplitude))}`;
    const period = Math.round(1 / Math.abs(f));
    const isSlow = period > 1 && Math.abs(period * Math.abs(f) - 1) < 1e-3;
    return isSlow ? `${swing}, every ${durationInWords(period * SECOND)}` : `${swing} at ${valueInWords(f)} Hz`;
  },
  Editor: lazily(async () => (await import('../inspector/simpleEditors')).SineEditor),
};
