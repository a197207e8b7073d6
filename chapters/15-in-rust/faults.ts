import type { Fault, WrongAnswer } from '../fault.ts'

// The crate's tests must reject each of these.
const inRust = { file: 'chapters/15-in-rust/my_rc.rs', rejectedBy: [] }

export const faults: Fault[] = [
  {
    ...inRust,
    id: 'keeps-implicit-weak',
    find: '        let _implicit = MyWeak { block };\n',
    replace: '        let _implicit = ManuallyDrop::new(MyWeak { block });\n',
    example: 'rust/last-weak.rs',
    symptom: '40 bytes in 1 blocks are definitely lost',
  },
  {
    ...inRust,
    id: 'free-through-box',
    find: 'alloc::dealloc(block.as_ptr().cast(), Layout::new::<Block<T>>());',
    replace: 'drop(Box::from_raw(block.as_ptr()));',
    example: 'rust/last-weak.rs',
    symptom: 'Invalid free()',
  },
  {
    ...inRust,
    id: 'uncounted-weak-clone',
    find: `        // I3: each weak handle has a unit of its own.
        if let Some(header) = self.header() {
            increment(&header.weak);
        }
`,
    replace: '',
    example: 'rust/two-watchers.rs',
    symptom: 'Invalid read of size 8',
  },
  {
    ...inRust,
    id: 'get-mut-while-shared',
    find: 'Self::strong_count(this) > 1 || Self::weak_count(this) > 0',
    replace: 'Self::weak_count(this) > 0',
    example: 'rust/transfer.rs',
    symptom: 'balance: 130',
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    ...inRust,
    id: 'header-is-always-16-bytes',
    find: 'value.byte_sub(offset)',
    replace: 'value.byte_sub(offset.min(16))',
  },
  {
    ...inRust,
    id: 'no-guard-against-a-panic',
    find: `        let _implicit = MyWeak { block };
        // SAFETY: strong has just reached 0, so nobody else can reach the value
        // (I2), and the destructor cannot upgrade its way back (I7).
        unsafe { ptr::drop_in_place(value_in(self.block)) };
`,
    replace: `        unsafe { ptr::drop_in_place(value_in(self.block)) };
        drop(MyWeak { block });
`,
  },
  {
    ...inRust,
    id: 'implicit-weak-goes-at-once',
    find: '        let _implicit = MyWeak { block };\n',
    replace: '        let _ = MyWeak { block };\n',
  },
]
