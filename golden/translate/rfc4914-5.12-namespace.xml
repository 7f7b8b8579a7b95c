<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Spaces">

  <namedType name="None">
    <type>
      <prefixed type="asnx:NULL">
        <XER>
          <namespace/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Named">
    <type>
      <prefixed type="asnx:NULL">
        <XER>
          <namespace name="urn:example:space"/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Prefixed">
    <type>
      <prefixed type="asnx:NULL">
        <XER>
          <namespace name="urn:example:space" prefix="sp"/>
        </XER>
      </prefixed>
    </type>
  </namedType>

</asnx:module>
