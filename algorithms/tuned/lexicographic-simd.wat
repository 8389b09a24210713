;; Writes one block of permutations, 16 bytes each. lexicographic-simd.ts lays out the memory.
(module
  (memory (export "memory") 1 1)

  ;; first: the block's first permutation. masks: one swizzle mask for each permutation of the
  ;; block. block: where to write them. bytes: 16 for each permutation.
  (func (export "fill") (param $firstAt i32) (param $masks i32) (param $block i32) (param $bytes i32)
    (local $first v128) (local $leader v128) (local $end i32)
    (local $mask1 v128) (local $mask2 v128) (local $mask3 v128) (local $mask4 v128) (local $mask5 v128)

    (local.set $first (v128.load (local.get $firstAt)))
    (local.set $end (i32.add (local.get $block) (local.get $bytes)))

    ;; Every run of six reorders its leader's last three cells in the same way, so these five
    ;; masks stay in registers and five loads in six are saved.
    (local.set $mask1 (v128.load offset=16 (local.get $masks)))
    (local.set $mask2 (v128.load offset=32 (local.get $masks)))
    (local.set $mask3 (v128.load offset=48 (local.get $masks)))
    (local.set $mask4 (v128.load offset=64 (local.get $masks)))
    (local.set $mask5 (v128.load offset=80 (local.get $masks)))

    (loop $runs
      (local.set $leader (i8x16.swizzle (local.get $first) (v128.load (local.get $masks))))
      (v128.store offset=0 (local.get $block) (local.get $leader))
      (v128.store offset=16 (local.get $block) (i8x16.swizzle (local.get $leader) (local.get $mask1)))
      (v128.store offset=32 (local.get $block) (i8x16.swizzle (local.get $leader) (local.get $mask2)))
      (v128.store offset=48 (local.get $block) (i8x16.swizzle (local.get $leader) (local.get $mask3)))
      (v128.store offset=64 (local.get $block) (i8x16.swizzle (local.get $leader) (local.get $mask4)))
      (v128.store offset=80 (local.get $block) (i8x16.swizzle (local.get $leader) (local.get $mask5)))
      (local.set $masks (i32.add (local.get $masks) (i32.const 96)))
      (local.set $block (i32.add (local.get $block) (i32.const 96)))
      (br_if $runs (i32.lt_u (local.get $block) (local.get $end))))))
