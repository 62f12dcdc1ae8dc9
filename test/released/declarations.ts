import { join } from "node:path";
import ts from "typescript";
import { add, type Interface } from "./interface.ts";

/**
 * Compiles a file inside the package, where `stagevoice` resolves as it does for a user: through `exports`
 * to the built declarations.
 */
export function compile(file: string, customConditions: string[]) {
  const settings = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2023",
    module: "esnext",
    moduleResolution: "bundler",
    types: [],
    customConditions,
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, join(file, ".."));
  const program = ts.createProgram([file], options);
  const source = program.getSourceFile(file);
  const diagnostics = ts.getPreEmitDiagnostics(program, source);
  return { program, source, errors: ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)) };
}

/**
 * The exports of the entry points that a file imports, down to each member, parameter and literal. A type
 * in `named` is given by its name. Our others are spelt out, so they can be renamed or exported later.
 */
export function declaredInterface(
  { program, source }: ReturnType<typeof compile>,
  named: (name: string) => boolean,
): Interface {
  const checker = program.getTypeChecker();
  const found: Interface = {};
  const isOurs = (node: ts.Node) =>
    !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
    !/node_modules\//.test(node.getSourceFile().fileName);
  const isPublic = (node: ts.Declaration) =>
    !ts.isPrivateIdentifier(ts.getNameOfDeclaration(node) ?? node) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  const exports = source.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => moduleSpecifier.text.startsWith("stagevoice"))
    .flatMap(({ moduleSpecifier }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map((alias) => ({
        name: `${moduleSpecifier.text} ${alias.name}`,
        symbol: alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias,
      })),
    );
  const names = new Map(
    exports.filter(({ name }) => named(name)).map(({ name, symbol }) => [symbol, name.split(" ")[1]]),
  );

  function visitMembers(name: string, type: ts.Type, ancestors: ts.Type[]): void {
    for (const member of type.getProperties()) {
      // A mapped type's members may have no declaration.
      if (member.declarations?.some((node) => isOurs(node) && isPublic(node)) ?? true)
        visit(`${name}.${member.name}`, checker.getTypeOfSymbol(member), ancestors);
    }
    for (const index of checker.getIndexInfosOfType(type)) visit(`${name}[]`, index.type, ancestors);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (!signature.declaration || !isOurs(signature.declaration)) continue;
      for (const [i, parameter] of signature.parameters.entries())
        visit(`${name}(${i})`, checker.getTypeOfSymbol(parameter), ancestors);
      visit(`${name}()`, signature.getReturnType(), ancestors);
    }
  }

  function visit(name: string, type: ts.Type, ancestors: ts.Type[], own?: ts.Symbol): void {
    const symbol = type.aliasSymbol ?? type.symbol;
    const inside = [...ancestors, type];
    if (symbol !== own && names.has(symbol)) add(found, name, names.get(symbol));
    else if (ancestors.includes(type) || type.flags & ts.TypeFlags.TypeVariable) add(found, name);
    else if (type.isUnionOrIntersection()) for (const part of type.types) visit(name, part, inside, own);
    else if (!(type.flags & ts.TypeFlags.Object)) add(found, name, checker.typeToString(type));
    else if (checker.isArrayType(type) || checker.isTupleType(type))
      for (const item of checker.getTypeArguments(type)) visit(`${name}[]`, item, inside);
    else if (
      type.symbol.declarations?.some(isOurs) ||
      type.objectFlags & (ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)
    )
      visitMembers(name, type, inside);
    else {
      add(found, name, type.symbol.name);
      // Defaults belong to the other library, and change with its version.
      const parameters = type.target?.typeParameters ?? [];
      for (const [i, parameter] of parameters.entries()) {
        const argument = checker.getTypeArguments(type)[i];
        if (argument !== parameter.getDefault()) visit(`${name}<${i}>`, argument, inside);
      }
    }
  }

  for (const { name, symbol } of exports) {
    add(found, name);
    if (symbol.flags & ts.SymbolFlags.Type) visit(name, checker.getDeclaredTypeOfSymbol(symbol), [], symbol);
    if (symbol.flags & ts.SymbolFlags.Class)
      visitMembers(`${name}.constructor`, checker.getTypeOfSymbol(symbol), []);
    else if (symbol.flags & ts.SymbolFlags.Value) visit(name, checker.getTypeOfSymbol(symbol), [], symbol);
  }
  return found;
}
