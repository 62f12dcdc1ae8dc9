/**
 * What may and must be told of each animation of the knight in Kay Lousberg's KayKit Adventurers 1.0. These are
 * model-labelled, from strips of eight poses and from the heights of the feet.
 */
export interface Label {
  readonly required: readonly string[];
  readonly allowed: readonly string[];
}

/** That limbs move is true of every animation that has any length. */
const MOVES = ["moveLimbs"];
const ARMS = ["raiseArm"];

const label = (required: string[], ...allowed: string[]): Label => ({
  required,
  allowed: [...required, ...allowed],
});
const all = (names: string, each: Label) => names.split(/\s+/).map((name): [string, Label] => [name, each]);

export const LABELS = new Map([
  ...all("Walking_A Walking_B Walking_C", label(["walk on the spot"])),
  ...all("Walking_Backwards", label(["walk backwards on the spot"])),
  ...all("Running_A Running_B Running_Strafe_Left Running_Strafe_Right", label(["run on the spot"])),
  ...all("Jump_Full_Long Jump_Full_Short Jump_Start", label(["jump"])),
  ...all("Jump_Land", label(["land"])),
  ...all("Jump_Idle", label([], "shift")),
  ...all("Sit_Chair_Down Sit_Floor_Down", label(["sitDown"])),
  ...all("Sit_Chair_Idle Sit_Floor_Idle", label(["sit"])),
  ...all("Sit_Chair_StandUp Sit_Floor_StandUp Lie_StandUp", label(["standUp"])),
  ...all("Lie_Down", label(["lieDown"], ...MOVES)),
  ...all("Lie_Idle", label(["lie"])),
  ...all("Death_A Death_B", label(["fallDown"], ...MOVES)),
  ...all("2H_Melee_Attack_Spin 2H_Melee_Attack_Spinning", label(["spin"], ...MOVES)),
  ...all("Unarmed_Melee_Attack_Kick", label(["kick"])),
  ...all("Cheer Spellcast_Raise", label(ARMS, ...MOVES)),
  ...all("Idle Unarmed_Idle 2H_Melee_Idle Blocking", label(["stand"])),
  ...all("Dodge_Backward Dodge_Forward Dodge_Left Dodge_Right", label([], "slide", ...MOVES)),
  ...all("1H_Ranged_Shooting 2H_Ranged_Shooting Spellcasting Hit_A", label([], "shift", ...MOVES)),
  ...all("Throw Unarmed_Melee_Attack_Punch_B", label([], ...ARMS, ...MOVES)),
  ...all(
    `1H_Melee_Attack_Chop 1H_Melee_Attack_Slice_Diagonal 1H_Melee_Attack_Slice_Horizontal 1H_Melee_Attack_Stab
    1H_Ranged_Aiming 1H_Ranged_Reload 1H_Ranged_Shoot 2H_Melee_Attack_Chop 2H_Melee_Attack_Slice 2H_Melee_Attack_Stab
    2H_Ranged_Aiming 2H_Ranged_Reload 2H_Ranged_Shoot Block Block_Attack Block_Hit Dualwield_Melee_Attack_Chop
    Dualwield_Melee_Attack_Slice Dualwield_Melee_Attack_Stab Hit_B Interact PickUp Spellcast_Long Spellcast_Shoot
    Unarmed_Melee_Attack_Punch_A Use_Item`,
    label([], ...MOVES),
  ),
  // These are single poses, so nothing happens.
  ...all("Death_A_Pose Death_B_Pose Lie_Pose Sit_Chair_Pose Sit_Floor_Pose T-Pose Unarmed_Pose", label([])),
]);
