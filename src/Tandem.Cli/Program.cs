using System.CommandLine;

var root = new RootCommand("Plans a two-machine shop, and proves that no better plan exists.");
return root.Parse(args).Invoke();
