import { SelectField, type Option } from "../kit/fields.tsx";

interface ChoiceProps<T> {
  readonly label: string;
  readonly value: T;
  readonly choices: readonly (readonly [value: T, label: string])[];
  onChange(value: T): void;
}

/** A select over values of any type. */
export function Choice<T>({ label, value, choices, onChange }: ChoiceProps<T>) {
  const options = choices.map(([, text], at): Option => ({ value: String(at), label: text }));
  const chosen = choices.findIndex(([each]) => each === value);
  return (
    <SelectField
      label={label}
      value={String(chosen)}
      options={options}
      onChange={(at) => onChange(choices[Number(at)][0])}
    />
  );
}

const ENCODINGS = [
  ["utf-8", "UTF-8"],
  ["utf-16le", "UTF-16"],
  ["utf-16be", "UTF-16, big-endian"],
  ["windows-1252", "Western (Windows)"],
  ["macintosh", "Western (Mac)"],
  ["windows-1250", "Central European (Windows)"],
  ["iso-8859-2", "Central European (ISO)"],
  ["windows-1251", "Cyrillic (Windows)"],
  ["koi8-r", "Cyrillic (KOI8-R)"],
  ["ibm866", "Cyrillic (DOS)"],
  ["windows-1253", "Greek"],
  ["iso-8859-7", "Greek (ISO)"],
  ["windows-1254", "Turkish"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-1257", "Baltic"],
  ["windows-1258", "Vietnamese"],
  ["windows-874", "Thai"],
  ["shift_jis", "Japanese (Shift JIS)"],
  ["euc-jp", "Japanese (EUC)"],
  ["gb18030", "Chinese, simplified"],
  ["big5", "Chinese, traditional"],
  ["euc-kr", "Korean"],
] as const;

export const AUTOMATIC = [undefined, "Automatic"] as const;

export function EncodingChoice(props: Pick<ChoiceProps<string | undefined>, "value" | "onChange">) {
  return <Choice label="Encoding" choices={[AUTOMATIC, ...ENCODINGS]} {...props} />;
}
