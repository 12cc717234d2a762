import type { AsyncBuffer, SchemaElement } from 'hyparquet' with { 'resolution-mode': 'import' };
import { parseType, type Field } from '../../plan/data-type';
import { KB, MB } from '../../support/bytes';
import type { DataEntry, DataHost } from '../data-host';
import { readSparkSchema } from './spark-schema';

export interface Footer {
  readonly rows: number;
  readonly columns: readonly Field[];
}

const MAX_READ = 64 * MB;

/** Spark's types for files that it did not write, by logical type, else by converted type, else by physical type. */
const TYPES = new Map(
  Object.entries({
    boolean: ['BOOLEAN'],
    tinyint: ['INT_8'],
    smallint: ['INT_16', 'UINT_8'],
    int: ['INT32', 'INT_32', 'UINT_16'],
    bigint: ['INT64', 'INT_64', 'UINT_32'],
    'decimal(20,0)': ['UINT_64'],
    float: ['FLOAT'],
    double: ['DOUBLE'],
    string: ['STRING', 'UTF8', 'ENUM', 'JSON'],
    binary: ['BYTE_ARRAY', 'FIXED_LEN_BYTE_ARRAY'],
    date: ['DATE'],
    timestamp: ['TIMESTAMP', 'TIMESTAMP_MILLIS', 'TIMESTAMP_MICROS', 'INT96'],
  }).flatMap(([type, names]) => names.map((name) => [name, type])),
);

function bufferOf(host: DataHost, { uri, bytes }: DataEntry): AsyncBuffer {
  return {
    byteLength: bytes,
    async slice(start, end = bytes) {
      if (start < 0 || end - start > MAX_READ) throw new Error('This part of the file is too large to read.');
      return (await host.read(uri, start, end)).buffer;
    },
  };
}

export async function readFooter(host: DataHost, file: DataEntry): Promise<Footer> {
  const { parquetMetadataAsync, parquetSchema } = await import('hyparquet');
  const metadata = await parquetMetadataAsync(bufferOf(host, file), { initialFetchSize: 16 * KB });
  const own = metadata.key_value_metadata?.find(({ key }) => key === 'org.apache.spark.sql.parquet.row.metadata');
  const columns =
    readSparkSchema(own?.value) ?? parquetSchema(metadata).children.map(({ element }) => fieldOf(element));
  return { rows: Number(metadata.num_rows), columns };
}

function fieldOf({ name, type, logical_type, converted_type, precision, scale = 0 }: SchemaElement): Field {
  if (converted_type === 'DECIMAL') return { name, type: parseType(`decimal(${precision},${scale})`) };
  const spellings = [logical_type?.type, converted_type, type].map((each) => TYPES.get(each ?? ''));
  return { name, type: parseType(spellings.find(Boolean) ?? '') };
}

/** The values of those of some top-level columns that a file has. */
export async function readRows(host: DataHost, entry: DataEntry, wanted: readonly string[]): Promise<unknown[]> {
  const [{ parquetMetadataAsync, parquetReadObjects, parquetSchema }, { decompress }] = await Promise.all([
    import('hyparquet'),
    import('fzstd'),
  ]);
  const file = bufferOf(host, entry);
  const metadata = await parquetMetadataAsync(file);
  const present = parquetSchema(metadata).children.map(({ element }) => element.name);
  const columns = wanted.filter((name) => present.includes(name));
  return parquetReadObjects({ file, metadata, columns, compressors: { ZSTD: (input) => decompress(input) } });
}
