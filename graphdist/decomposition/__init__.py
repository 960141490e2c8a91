"""Ways to take a graph apart: tree decompositions, separator trees and vertex covers."""
