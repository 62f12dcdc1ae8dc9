/** The inputs of the standard shaders, by type. A material offers them all, so that any can be overridden. */
const INPUTS: Record<string, Record<string, string>> = {
  standard_surface: {
    float: `base diffuse_roughness metalness specular specular_roughness specular_IOR
      specular_anisotropy specular_rotation transmission transmission_depth
      transmission_scatter_anisotropy transmission_dispersion transmission_extra_roughness
      subsurface subsurface_scale subsurface_anisotropy sheen sheen_roughness coat coat_roughness
      coat_anisotropy coat_rotation coat_IOR coat_affect_color coat_affect_roughness
      thin_film_thickness thin_film_IOR emission`,
    color3: `base_color specular_color transmission_color transmission_scatter subsurface_color
      subsurface_radius sheen_color coat_color emission_color opacity`,
    vector3: "coat_normal normal tangent",
    boolean: "thin_walled",
  },
  open_pbr_surface: {
    float: `base_weight base_diffuse_roughness base_metalness specular_weight specular_roughness
      specular_ior specular_roughness_anisotropy transmission_weight transmission_depth
      transmission_scatter_anisotropy transmission_dispersion_scale
      transmission_dispersion_abbe_number subsurface_weight subsurface_radius
      subsurface_scatter_anisotropy fuzz_weight fuzz_roughness coat_weight coat_roughness
      coat_roughness_anisotropy coat_ior coat_darkening thin_film_weight thin_film_thickness
      thin_film_ior emission_luminance geometry_opacity`,
    color3: `base_color specular_color transmission_color transmission_scatter subsurface_color
      subsurface_radius_scale fuzz_color coat_color emission_color`,
    boolean: "geometry_thin_walled",
    vector3: "geometry_normal geometry_coat_normal geometry_tangent geometry_coat_tangent",
  },
  gltf_pbr: {
    color3: "base_color specular_color sheen_color emissive attenuation_color",
    float: `metallic roughness occlusion transmission specular ior alpha alpha_cutoff iridescence
      iridescence_ior iridescence_thickness sheen_roughness clearcoat clearcoat_roughness
      emissive_strength thickness attenuation_distance anisotropy_strength anisotropy_rotation
      dispersion`,
    vector3: "normal tangent clearcoat_normal",
    integer: "alpha_mode",
  },
  UsdPreviewSurface: {
    color3: "diffuseColor emissiveColor specularColor",
    integer: "useSpecularWorkflow opacityMode",
    float: `metallic roughness clearcoat clearcoatRoughness opacity opacityThreshold ior displacement
      occlusion`,
    vector3: "normal",
  },
  surface_unlit: {
    float: "emission transmission opacity",
    color3: "emission_color transmission_color",
  },
};

export function standardInputs(category: string): { name: string; type: string }[] {
  const byType = Object.hasOwn(INPUTS, category) ? INPUTS[category] : undefined;
  return Object.entries(byType ?? {}).flatMap(([type, names]) =>
    names.split(/\s+/).map((name) => ({ name, type })),
  );
}
