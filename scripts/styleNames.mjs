// The names that the classes of CSS modules have in the page. They are readable, so that tests can find a part.

/** `.plot` in lane.module.css becomes `lane_plot`. No class of the kit has an underscore. */
export const scopedName = (sheet, name) => `${sheet}_${name}`;

/** The selector for a class of a module. */
export const part = (sheet, name) => `.${scopedName(sheet, name)}`;
