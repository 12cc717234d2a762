import { readdirSync, readFileSync } from 'node:fs';

const RULE = '-'.repeat(80);

/** The licences of the packages that these bundled files come from. */
export function thirdPartyNotices(bundledFiles) {
  const folders = bundledFiles.flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/')) ?? [],
  );
  const notices = new Set(Array.from(new Set(folders), noticeOf).sort());
  return ['Joinsight includes the following software.', ...notices].join(`\n\n${RULE}\n\n`).concat('\n');
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice|thirdpartynotice)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').replaceAll('\r', '').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
