<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Receipts">

  <namedType name="Receipt">
    <type>
      <sequence>
        <element name="till">
          <type>
            <prefixed type="asnx:INTEGER">
              <XER>
                <attribute/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="scan">
          <type>
            <prefixed type="asnx:OCTET-STRING">
              <XER>
                <base64/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="total">
          <type>
            <prefixed type="asnx:REAL">
              <XER>
                <decimal/>
              </XER>
            </prefixed>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
