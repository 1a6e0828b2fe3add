import { saveJson } from '../state/files/exportJson';
import { pickDesignFile } from '../state/files/openFile';
import {
  deleteSelection,
  duplicateSelection,
  openDialog,
  redo,
  selectAll,
  toggleSelectionDisabled,
  undo,
} from '../state/stores';
import { fillWithCurrentPane } from './Fillable';

export interface Shortcut {
  /** Alternatives, each like "Mod+Shift+Z". Mod is Ctrl, or ⌘ on a Mac. */
  keys: string[];
  does: string;
  /** Present if the key works all over the page. Other rows only tell of a key that a view handles itself. */
  run?: () => void;
  /** Also works with the focus in a field, or in those whose text is in the design. */
  whileTyping?: true | 'unlessLoose';
}

/** The help sheet, by section. A view that handles a key calls `preventDefault`, which keeps it from running here. */
export const SHORTCUTS: Record<string, Shortcut[]> = {
  Editing: [
    { keys: ['Mod+Z'], does: 'Undo', run: undo, whileTyping: 'unlessLoose' },
    { keys: ['Mod+Shift+Z', 'Mod+Y'], does: 'Redo', run: redo, whileTyping: 'unlessLoose' },
    { keys: ['Mod+A'], does: 'Select all blocks', run: selectAll },
    { keys: ['Mod+C'], does: 'Copy' },
    { keys: ['Mod+X'], does: 'Cut' },
    { keys: ['Mod+V'], does: 'Paste blocks, a design or a crontab' },
    { keys: ['Mod+D'], does: 'Duplicate', run: duplicateSelection },
    { keys: ['Mod+E'], does: 'Disable or enable', run: toggleSelectionDisabled },
    { keys: ['Delete', 'Backspace'], does: 'Delete', run: deleteSelection },
  ],
  General: [
    { keys: ['Mod+O'], does: 'Open a file', run: pickDesignFile, whileTyping: true },
    { keys: ['Mod+S'], does: 'Save to a file', run: saveJson, whileTyping: true },
    { keys: ['M'], does: 'Fill the window with this pane, or show all', run: fillWithCurrentPane },
    { keys: ['F4'], does: 'The same, also in a field', run: fillWithCurrentPane, whileTyping: true },
    { keys: ['?'], does: 'Show these shortcuts', run: () => openDialog('shortcuts') },
  ],

  Canvas: [
    { keys: ['Enter'], does: 'Select a block, then go to its settings' },
    { keys: ['Shift+Enter'], does: 'Add a block to the selection' },
    { keys: ['Enter'], does: 'On a port: choose what to wire it to' },
    { keys: ['PageDown', 'PageUp'], does: 'Next or previous block' },
    { keys: ['Arrows', 'Shift+Arrows'], does: 'Move the selection, or else the view' },
    { keys: ['F2'], does: 'Rename' },
    { keys: ['Shift+Drag'], does: 'Select with a box' },
    { keys: ['+', '-'], does: 'Zoom' },
    { keys: ['F'], does: 'Fit all blocks' },
    { keys: ['T'], does: 'Tidy the layout' },
  ],

  Timeline: [
    { keys: ['←', '→', 'Shift+Wheel'], does: 'Pan' },
    { keys: ['+', '-', 'Mod+Wheel'], does: 'Zoom' },
    { keys: ['0'], does: 'Show start to stop' },
    { keys: ['[', ']'], does: 'Previous or next clock change' },
    { keys: ['Shift+←', 'Shift+→'], does: 'Move the time cursor' },
    { keys: ['↑', '↓'], does: 'Previous or next lane (the wheel scrolls them)' },
    { keys: ['Alt+↑', 'Alt+↓'], does: 'Move the lane' },
    { keys: ['Shift+↑', 'Shift+↓'], does: 'Make a number lane shorter or taller' },
    { keys: ['H'], does: 'Hide the lane' },
    { keys: ['C'], does: 'Compact lanes' },
    { keys: ['/'], does: 'Search the lanes, or show hidden ones' },
    { keys: ['P', 'N'], does: 'Previous or next window' },
    { keys: ['Alt+←', 'Alt+→'], does: 'Move the window' },
    { keys: ['Alt+Shift+←', 'Alt+Shift+→'], does: 'Move its end' },
    { keys: ['Enter'], does: 'Its menu. After a move: this one, the following or all' },
    { keys: ['Delete'], does: 'Take that window away' },
    { keys: ['Escape'], does: 'Cancel a drag, or remove the cursor' },
  ],

  Calendar: [
    { keys: ['Arrows', 'P', 'N'], does: 'Go to a day or a window' },
    { keys: ['PageUp', 'PageDown'], does: 'Previous or next week or month' },
    { keys: ['Alt+Arrows'], does: 'Move the window by a day or 15 minutes' },
    { keys: ['Alt+Shift+Arrows'], does: 'Move its end' },
    { keys: ['Enter', 'Delete'], does: 'As on the timeline' },
  ],

  'Weekly hours': [
    { keys: ['Arrows'], does: 'Move the cursor' },
    { keys: ['PageUp', 'PageDown'], does: 'Move it by four hours' },
    { keys: ['Shift+Arrows'], does: 'Mark a period' },
    { keys: ['Enter'], does: 'Paint what is marked, or open a period' },
    { keys: ['Alt+←', 'Alt+→'], does: 'Move the period on that day' },
    { keys: ['Alt+Shift+←', 'Alt+Shift+→'], does: 'Move its end' },
    { keys: ['Delete'], does: 'Remove it from that day' },
  ],

  'Rota cycle': [
    { keys: ['Arrows', 'Home', 'End'], does: 'Go to a day' },
    { keys: ['Letter'], does: 'Give the day that shift' },
    { keys: ['Enter'], does: 'Paint the chosen shift' },
    { keys: ['-', 'Delete'], does: 'Make it a day off' },
  ],
};
