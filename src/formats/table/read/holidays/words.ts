// What lists of holidays call things. Titles are matched as `wordsOf` gives them.
import { anyWord } from '../sheet/dateWords';

export const END_TITLE =
  anyWord(`end ends ending until till to through thru last dtend enddate todate ende enddatum bis fin
  hasta fine fim tot einde einddatum slut do по окончание конец 終了 结束 結束 종료`);
export const START_TITLE =
  anyWord(`start starts starting from begin begins first dtstart startdate fromdate beginn anfang
  startdatum von début debut desde inicio início inizio van od начало 開始 开始 시작`);
export const DATE_TITLE = anyWord('dates? datum fecha data dato ds tarih tanggal дата 日付 日期 月日 날짜 일자');
/** Dates that say something about the list, and nothing about the holiday. */
export const BOOKKEEPING = anyWord(`created updated modified changed revised printed published generated exported issued
  reminder dtstamp timestamp erstellt geändert gedruckt aktualisiert stand$ as_of mise_à_jour 更新 作成`);
export const NAME_TITLES = [
  'name names title summary subject bezeichnung nom nombre nome naam nazwa název название наименование 名称 名稱 名前 이름 명칭',
  'holiday holidays feiertag feriado festivo festival event occasion description reason праздник 祝日 节日 節日',
].map(anyWord);
/** A title with one of these names something other than the holiday, as "site_name" does. */
export const OTHER_THING = anyWord('site plant office day weekday month type category file id code list');
/** Less sure than a region's title: these may only say where else a day is free. */
export const AREA_TITLE = anyWord('zones areas? sites plants offices locations applies scope');
export const KIND_TITLE = anyWord(
  'types? category categories kind status class art typ tipo categoria тип 类型 類別 種別 구분',
);
export const PART_TITLES = {
  year: /^(list )?(year|y|yr|yyyy|jahr|année|annee|año|ano|anno|jaar|rok|год|年|년|연도)$/,
  month: /^(month|m|mm|monat|mois|mes|mês|mese|maand|месяц|月|월)$/,
  day: /^(day|d|dd|day of month|date|tag|jour|día|dia|giorno|dag|день|日|일)$/,
};
export const LENGTH_TITLE =
  /^((no|number|num) (of )?)?(days|duration( \(?days\)?)?|length|tage|dauer|jours|días|dias|天数)$/;

export const WORKDAY_FLAG = anyWord(
  'work workday working business open trading arbeitstag ouvré рабочий 上班 工作日 営業',
);
export const DAY_OFF_FLAG = anyWord('off non_working non_work closed free arbeitsfrei frei выходной 放假 休');
export const HOLIDAY_FLAG = anyWord(
  'holiday isholiday feiertag férié ferie feriado festivo libur праздник 祝日 假日 휴일',
);
/** Flags that do not bear on whether a day is free. */
export const IDLE_FLAG = anyWord('bunting fixed reminder recurring annual repeats? lunar substitute');

/** "2", "2.0" or "2 days". */
export function daysIn(cell: string): number | undefined {
  const [, count, unit] = /^([1-9]\d*)(?:[.,]0+)? ?(\p{L}*)$/u.exec(cell.toLowerCase()) ?? [];
  return count && (!unit || LENGTH_TITLE.test(unit) || PART_TITLES.day.test(unit)) ? Number(count) : undefined;
}

export function areLinks(cells: readonly string[]): boolean {
  const links = cells.filter((cell) => /^(\w+:\/\/|www\.|\/)\S+$/i.test(cell));
  return 2 * links.length > cells.filter(Boolean).length;
}

const YES = /^(true|t|yes|y|1(\.0)?|x|ja|wahr|oui|vrai|s[ií]|sim|да|是|✓|✔)$/i;
const NO = /^(|false|f|no|n|0(\.0)?|nein|falsch|non|faux|não|нет|否)$/i;

export function flagIn(cell: string): boolean | undefined {
  return YES.test(cell) || (NO.test(cell) ? false : undefined);
}

/** Kinds of day that are surely free. */
export const FREE_KIND =
  anyWord(`holidays? public national federal bank fixed movable moveable floating religious civil legal
  statutory gazetted regular official company shutdown closed closure bridge substitute feiertag gesetzlich frei nacional`);
/** Kinds of day that may well be worked. */
export const WORKED_KIND =
  anyWord(`observances? optional restricted season half early partial working workday work school
  regional local state authorities facultativo gedenktag`);

const WORKING_DAY = `make-?up_work(ing)?_day (extra_|special_|compensatory_)?work(ing)?_(days?|saturday|sunday)
  arbeits(sams)?tag (jour|samedi)_(ouvré|travaillé) (d[ií]a|sábado)_(laborable|hábil|útil) (giorno|sabato)_lavorativo werkdag
  (рабоч|робоч|працоўн)..?_(день|дзень|субб?ота|воскресенье) (áthelyezett_)?munkanap dzień_roboczy pracovn._(den|sobota)
  zi_lucrătoare iş_günü (ngày_)?(đi_)?làm_bù 出勤日 근무일`;
const WORKED = new RegExp(
  `(^|[(:/\\p{Pd}−] ?)(${WORKING_DAY.replace(/\s+/g, '|').replaceAll('_', ' ?')})\\s*($|[(),:/\\p{Pd}−]|for |in lieu)|[补補]班|(?<![不止])上班|[(（]班[)）]|^班$`,
  'iu',
);

/** Whether a name or a kind says that the day is worked. */
export function saysWorked(text: string): boolean {
  return WORKED.test(text.replace(/\s/g, ' ')) && !/放假|non.work/i.test(text);
}

/** Footnotes, which may mention dates. */
export const FOOTNOTE = /^(sources?|notes?|quelle|hinweis|fonte|fuente) ?[:：]|^[©†※]|^\*+\p{L}(\S* ){8}/iu;
/** A last row with one of these is more likely a holiday that lacks its date. */
export const UNDATED = anyWord('tba tbc tbd confirmed announced easter christmas (mon|tues|wednes|thurs|fri)day');
export const FOOTER =
  /^[*†©(¹]|^[\p{L} ]{2,20}[:：]|https?:|www\.|^(source|notes?|total|quelle|hinweis|fonte|fuente|copyright|page)\b|^(\S+ ){6}/iu;
