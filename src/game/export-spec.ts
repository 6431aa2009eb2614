import { writeJson } from '../core/data/json-write';
import { SPEC_VERSION } from '../core/spec';
import { fill } from '../texts/fill';
import { carInView } from './car-view';
import { currentLocale, toast } from './locale';

/** Saves the spec of the car in view for the command line and the workbench. No earlier export is overwritten. */
export function exportCarInView(): void {
  const { details, model, pi } = carInView();
  if (details === undefined) return;
  const [safeModel] = string.gsub(model ?? 'car', '[^%w_%-]', '_');
  let name = `${safeModel}-${pi ?? 0}`;
  for (let copy = 2; readFile?.(`/settings/scrutineer-${name}.json`) !== undefined; copy++) {
    name = `${safeModel}-${pi ?? 0}-${copy}`;
  }
  const path = `/settings/scrutineer-${name}.json`;
  const { texts } = currentLocale();
  const content = `${writeJson({ version: SPEC_VERSION, name, spec: details.spec })}\n`;
  const isSaved = readFile !== undefined && writeFile?.(path, content) === true;
  toast(
    isSaved ? 'success' : 'error',
    isSaved ? fill(texts.exported, { path: path.substring(1) }) : texts.exportFailed,
  );
}
