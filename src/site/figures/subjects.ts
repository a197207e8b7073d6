/** Who is measured, and what tables call them. Each but Rust has a module in bench/subjects/. */
export const subjects: Record<string, string> = {
  ours: 'MyRc',
  floor: 'floor',
  isograph: 'isograph',
  box: 'box',
  effect: 'Effect',
  rust: 'Rust',
}
