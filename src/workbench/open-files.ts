import { carsInFolder, checkFolderSize, FOLDER_DEPTH, isInfoFileName } from '../analysis/cars/game-files';
import { contentOf, readContent, type Content } from '../analysis/files/content';
import { checkSize, inFile, inFileLater, InputError } from '../analysis/files/input';
import { Reading, type Choices } from '../analysis/files/reading';
import { addCars, openAny, openFormula } from './openers';
import { noticesOf, tell, type Notice } from './page';
import { refresh } from './refresh';
import { askHowToRead, hasChoices } from './views/reading';

interface PathFile {
  path: string;
  file: File;
}

function problemOf(name: string, error: unknown): Notice {
  const text = error instanceof InputError ? error.message : `${name} cannot be read: ${String(error)}`;
  return { text, isProblem: true };
}

async function bytesOf(file: File): Promise<Uint8Array> {
  checkSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** Where the readers had to guess, the first notice has a button that reads the file again as the user says. */
function openContent(name: string, content: Content, isFormula: boolean, choices: Choices): Notice[] {
  const reading = new Reading(choices);
  const open = isFormula ? openFormula : openAny;
  let notices: Notice[];
  try {
    const opened = inFile(name, () => readContent(content, reading, (text, it) => open(text, name, it)));
    notices = [...opened(), ...noticesOf(name, reading)];
  } catch (error) {
    notices = [problemOf(name, error)];
  }
  const reopen = (changed: Choices): void => {
    tell(openContent(name, content, isFormula, changed));
    refresh();
  };
  if (hasChoices(reading)) notices[0].onChange = () => askHowToRead(name, reading, reopen);
  return notices;
}

async function openFile(file: File, isFormula: boolean): Promise<Notice[]> {
  const content = await inFileLater(file.name, async () => contentOf(await bytesOf(file)));
  return openContent(file.name, content, isFormula, {});
}

function openVehicles(name: string, list: () => Promise<PathFile[]>): Promise<Notice[]> {
  return inFileLater(name, async () => {
    const files = await list();
    checkFolderSize(files.length);
    const read = await Promise.all(files.map(async ({ path, file }) => ({ path, bytes: await bytesOf(file) })));
    return addCars(carsInFolder(read), name)();
  });
}

async function infoFilesIn(entry: FileSystemEntry, depth: number): Promise<PathFile[]> {
  if (entry.isFile) {
    if (!isInfoFileName(entry.name)) return [];
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const [reader, found] = [(entry as FileSystemDirectoryEntry).createReader(), [] as PathFile[]];
  // A browser lists a folder a hundred entries at a time.
  while (depth >= 0) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) break;
    for (const inner of entries) found.push(...(await infoFilesIn(inner, depth - 1)));
  }
  return found;
}

/** Several of the game's info files are one vehicle, as their folder is. */
async function openAll(files: readonly File[], folders: readonly FileSystemEntry[], isFormula: boolean): Promise<void> {
  const infos = files.filter(({ name }) => isInfoFileName(name)).map((file) => ({ path: file.name, file }));
  const alone = infos.length > 1 ? files.filter(({ name }) => !isInfoFileName(name)) : files;
  const notices: Notice[] = [];
  const attempt = async (name: string, opening: Promise<Notice[]>): Promise<void> => {
    notices.push(...(await opening.catch((error: unknown) => [problemOf(name, error)])));
  };
  for (const file of alone) await attempt(file.name, openFile(file, isFormula));
  if (infos.length > 1) {
    const name = `${infos[0].path} and ${infos.length - 1} more`;
    await attempt(
      name,
      openVehicles(name, () => Promise.resolve(infos)),
    );
  }
  for (const folder of folders)
    await attempt(
      folder.name,
      openVehicles(folder.name, () => infoFilesIn(folder, FOLDER_DEPTH)),
    );
  tell(notices);
  refresh();
}

export function acceptFiles(input: HTMLInputElement, anyButton: HTMLElement, formulaButton: HTMLElement): void {
  let isFormula = false;
  for (const button of [anyButton, formulaButton]) {
    button.onclick = () => {
      isFormula = button === formulaButton;
      input.click();
    };
  }
  input.onchange = () => {
    void openAll(Array.from(input.files ?? []), [], isFormula);
    [input.value, isFormula] = ['', false];
  };
  document.ondragover = (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  };
  document.ondragleave = () => document.body.classList.remove('dropping');
  document.ondrop = (event) => {
    event.preventDefault();
    document.body.classList.remove('dropping');
    const items = Array.from(event.dataTransfer?.items ?? []);
    const isFolder = (item: DataTransferItem): boolean => item.webkitGetAsEntry()?.isDirectory === true;
    const files = items.flatMap((item) => (isFolder(item) ? [] : (item.getAsFile() ?? [])));
    void openAll(
      files,
      items.filter(isFolder).flatMap((item) => item.webkitGetAsEntry() ?? []),
      false,
    );
  };
}
