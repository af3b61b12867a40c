import ExportDialog from "./export.dialog.tsx";

export default function CopyAsCodeDialog() {
  return <ExportDialog first="code" />;
}
