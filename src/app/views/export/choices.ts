import {
  Binary,
  Braces,
  Building2,
  CalendarDays,
  ChartSpline,
  FileCheck,
  Image,
  PenTool,
  Rows3,
  Sigma,
  Table2,
  Users,
  Workflow,
  type LucideIcon,
} from 'lucide-react';
import { create } from 'zustand';
import { EXPORT_FORMATS, type ExportOption, type FormatName } from '../../../formats/export/exportFormats';

export type ChoiceName = FormatName | 'crews' | 'schema' | 'svg' | 'png';

interface Choice {
  title: string;
  icon: LucideIcon;
  about: string;
}

export const CHOICES: Record<ChoiceName, Choice> = {
  csv: {
    title: 'Windows (CSV)',
    icon: Rows3,
    about: 'A row for each window, in local time, UTC and simulation seconds.',
  },
  series: {
    title: 'Time series (CSV)',
    icon: ChartSpline,
    about: 'Every output, sampled at a fixed step of elapsed time.',
  },
  totals: {
    title: 'Totals (CSV)',
    icon: Sigma,
    about: 'The hours, or the integral and extremes, of every output in each period.',
  },
  ics: {
    title: 'Calendar (ICS)',
    icon: CalendarDays,
    about: 'Events for a calendar program, right on every clock change.',
  },
  crews: {
    title: 'Crew calendars',
    icon: Users,
    about: 'A calendar for each crew, named after it. Take them one by one, or all in a zip file.',
  },
  modelica: {
    title: 'Modelica model',
    icon: Workflow,
    about: 'A model of the blocks and wires, with the DateTime library or without it.',
  },
  table: {
    title: 'Modelica table',
    icon: Table2,
    about: 'A file for CombiTimeTable, with exact steps. It needs no other library.',
  },
  energyplus: {
    title: 'EnergyPlus',
    icon: Building2,
    about: 'A year of means in standard time for Schedule:File, and the IDF objects that read it.',
  },
  scale: {
    title: 'chrono-light',
    icon: Binary,
    about: 'One schedule as SCALE bytes in hex, if the crate would run at the same instants.',
  },
  svg: {
    title: 'Chart (SVG)',
    icon: PenTool,
    about: 'The timeline with all its lanes, over the range in view, as a drawing.',
  },
  png: {
    title: 'Chart (PNG)',
    icon: Image,
    about: 'The timeline with all its lanes, over the range in view, as a picture.',
  },
  json: {
    title: 'Design (JSON)',
    icon: Braces,
    about: 'The design itself, for this app, the command line and the library.',
  },
  schema: {
    title: 'JSON Schema',
    icon: FileCheck,
    about: 'Describes design files, so that editors and programs can check them.',
  },
};

export const CHOICE_NAMES = Object.keys(CHOICES) as ChoiceName[];

/** Outlasts the dialog, which opens on it again. */
export const useLastChoice = create<ChoiceName>(() => CHOICE_NAMES[0]);

export function isFormat(name: ChoiceName): name is FormatName {
  return name in EXPORT_FORMATS;
}

/** Undefined for what is not made from blocks. */
export function optionsOf(name: ChoiceName): readonly ExportOption[] | undefined {
  const format = name === 'crews' ? 'ics' : name;
  return isFormat(format) ? EXPORT_FORMATS[format].takes : undefined;
}
