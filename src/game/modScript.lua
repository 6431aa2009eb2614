setExtensionUnloadMode("scrutineer", "manual")
